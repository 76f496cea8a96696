/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Value Set</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Standard values: an E series, or those that are listed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ValueSet#getSeries <em>Series</em>}</li>
 *   <li>{@link org.tunewright.model.ValueSet#getInductances <em>Inductances</em>}</li>
 *   <li>{@link org.tunewright.model.ValueSet#getCapacitances <em>Capacitances</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getValueSet()
 * @model
 * @generated
 */
public interface ValueSet extends EObject {
	/**
	 * Returns the value of the '<em><b>Series</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.PreferredSeries}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Series</em>' attribute.
	 * @see org.tunewright.model.PreferredSeries
	 * @see #setSeries(PreferredSeries)
	 * @see org.tunewright.model.DesignPackage#getValueSet_Series()
	 * @model
	 * @generated
	 */
	PreferredSeries getSeries();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ValueSet#getSeries <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series</em>' attribute.
	 * @see org.tunewright.model.PreferredSeries
	 * @see #getSeries()
	 * @generated
	 */
	void setSeries(PreferredSeries value);

	/**
	 * Returns the value of the '<em><b>Inductances</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductances</em>' attribute list.
	 * @see org.tunewright.model.DesignPackage#getValueSet_Inductances()
	 * @model
	 * @generated
	 */
	EList<Double> getInductances();

	/**
	 * Returns the value of the '<em><b>Capacitances</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitances</em>' attribute list.
	 * @see org.tunewright.model.DesignPackage#getValueSet_Capacitances()
	 * @model
	 * @generated
	 */
	EList<Double> getCapacitances();

} // ValueSet
