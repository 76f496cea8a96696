/**
 */
package org.tunewright.model;

import java.time.LocalDateTime;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Build</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What was soldered, and what the analyser showed at the source's end of the board.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Build#getSweep <em>Sweep</em>}</li>
 *   <li>{@link org.tunewright.model.Build#getElements <em>Elements</em>}</li>
 *   <li>{@link org.tunewright.model.Build#getDate <em>Date</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getBuild()
 * @model
 * @generated
 */
public interface Build extends EObject {
	/**
	 * Returns the value of the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The measurement, with the feed line still in it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sweep</em>' containment reference.
	 * @see #setSweep(SweepAntenna)
	 * @see org.tunewright.model.DesignPackage#getBuild_Sweep()
	 * @model containment="true" required="true"
	 * @generated
	 */
	SweepAntenna getSweep();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Build#getSweep <em>Sweep</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sweep</em>' containment reference.
	 * @see #getSweep()
	 * @generated
	 */
	void setSweep(SweepAntenna value);

	/**
	 * Returns the value of the '<em><b>Elements</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.Element}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The parts, from the antenna to the source.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Elements</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getBuild_Elements()
	 * @model containment="true"
	 * @generated
	 */
	EList<Element> getElements();

	/**
	 * Returns the value of the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When it was measured, in local time.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Date</em>' attribute.
	 * @see #setDate(LocalDateTime)
	 * @see org.tunewright.model.DesignPackage#getBuild_Date()
	 * @model dataType="org.tunewright.model.Moment"
	 * @generated
	 */
	LocalDateTime getDate();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Build#getDate <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date</em>' attribute.
	 * @see #getDate()
	 * @generated
	 */
	void setDate(LocalDateTime value);

} // Build
