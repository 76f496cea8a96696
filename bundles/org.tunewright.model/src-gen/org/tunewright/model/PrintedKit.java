/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Printed Kit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Tracks and stubs on the PCB.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getPrintedKit()
 * @model
 * @generated
 */
public interface PrintedKit extends KitChoice {
} // PrintedKit
