/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line in the path.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getLineElement()
 * @model
 * @generated
 */
public interface LineElement extends CableElement {
} // LineElement
