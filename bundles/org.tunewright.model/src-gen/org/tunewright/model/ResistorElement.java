/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Resistor Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A resistor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ResistorElement#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.ResistorElement#getSeriesInductance <em>Series Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.ResistorElement#getParallelCapacitance <em>Parallel Capacitance</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getResistorElement()
 * @model
 * @generated
 */
public interface ResistorElement extends Branch {
	/**
	 * Returns the value of the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Resistance</em>' attribute.
	 * @see #setResistance(double)
	 * @see org.tunewright.model.DesignPackage#getResistorElement_Resistance()
	 * @model annotation="urn:tunewright:field help='A resistor widens the band at the cost of power.' label='Resistance' unit='OHM'"
	 * @generated
	 */
	double getResistance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ResistorElement#getResistance <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance</em>' attribute.
	 * @see #getResistance()
	 * @generated
	 */
	void setResistance(double value);

	/**
	 * Returns the value of the '<em><b>Series Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Series Inductance</em>' attribute.
	 * @see #setSeriesInductance(double)
	 * @see org.tunewright.model.DesignPackage#getResistorElement_SeriesInductance()
	 * @model annotation="urn:tunewright:field help='With the capacitance it sets the self-resonance; 0 for none.' label='Series inductance' unit='HENRY'"
	 * @generated
	 */
	double getSeriesInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ResistorElement#getSeriesInductance <em>Series Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series Inductance</em>' attribute.
	 * @see #getSeriesInductance()
	 * @generated
	 */
	void setSeriesInductance(double value);

	/**
	 * Returns the value of the '<em><b>Parallel Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parallel Capacitance</em>' attribute.
	 * @see #setParallelCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getResistorElement_ParallelCapacitance()
	 * @model annotation="urn:tunewright:field help='Across the resistor and its inductance; 0 for none.' label='Parallel capacitance' unit='FARAD'"
	 * @generated
	 */
	double getParallelCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ResistorElement#getParallelCapacitance <em>Parallel Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parallel Capacitance</em>' attribute.
	 * @see #getParallelCapacitance()
	 * @generated
	 */
	void setParallelCapacitance(double value);

} // ResistorElement
