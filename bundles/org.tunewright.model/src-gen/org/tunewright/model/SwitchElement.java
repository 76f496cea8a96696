/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Switch Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A switch with a throw for each band. The part of a throw is the element with its number: a bypassed one is a short, and none is an open.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.SwitchElement#getOnResistance <em>On Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.SwitchElement#getOffCapacitance <em>Off Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.SwitchElement#getAperturePort <em>Aperture Port</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getSwitchElement()
 * @model
 * @generated
 */
public interface SwitchElement extends Branch {
	/**
	 * Returns the value of the '<em><b>On Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>On Resistance</em>' attribute.
	 * @see #setOnResistance(double)
	 * @see org.tunewright.model.DesignPackage#getSwitchElement_OnResistance()
	 * @model annotation="urn:tunewright:field help='Of the closed throw.' label='On-resistance' unit='OHM'"
	 * @generated
	 */
	double getOnResistance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SwitchElement#getOnResistance <em>On Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>On Resistance</em>' attribute.
	 * @see #getOnResistance()
	 * @generated
	 */
	void setOnResistance(double value);

	/**
	 * Returns the value of the '<em><b>Off Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Off Capacitance</em>' attribute.
	 * @see #setOffCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getSwitchElement_OffCapacitance()
	 * @model annotation="urn:tunewright:field help='Of all the open throws together.' label='Off-capacitance' unit='FARAD'"
	 * @generated
	 */
	double getOffCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SwitchElement#getOffCapacitance <em>Off Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off Capacitance</em>' attribute.
	 * @see #getOffCapacitance()
	 * @generated
	 */
	void setOffCapacitance(double value);

	/**
	 * Returns the value of the '<em><b>Aperture Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Aperture Port</em>' attribute.
	 * @see #setAperturePort(int)
	 * @see org.tunewright.model.DesignPackage#getSwitchElement_AperturePort()
	 * @model annotation="urn:tunewright:field help='The antenna\'s port that it takes to ground, or 0 if it is in the ladder.' label='Aperture port'"
	 * @generated
	 */
	int getAperturePort();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SwitchElement#getAperturePort <em>Aperture Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aperture Port</em>' attribute.
	 * @see #getAperturePort()
	 * @generated
	 */
	void setAperturePort(int value);

} // SwitchElement
