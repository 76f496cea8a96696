/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Circuit Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An impedance that is a circuit of resistors, inductors and capacitors.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getCircuitNode()
 * @model abstract="true"
 * @generated
 */
public interface CircuitNode extends EObject {
} // CircuitNode
