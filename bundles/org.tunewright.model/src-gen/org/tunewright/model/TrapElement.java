/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Trap Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A parallel LC in series, or a series LC in shunt.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.TrapElement#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getCapacitance <em>Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getInductorQ <em>Inductor Q</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getInductorLossFrequency <em>Inductor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getInductorEsr <em>Inductor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getCapacitorQ <em>Capacitor Q</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getCapacitorEsr <em>Capacitor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getInductorSelfResonance <em>Inductor Self Resonance</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getCapacitorSelfResonance <em>Capacitor Self Resonance</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getInductorPart <em>Inductor Part</em>}</li>
 *   <li>{@link org.tunewright.model.TrapElement#getCapacitorPart <em>Capacitor Part</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getTrapElement()
 * @model
 * @generated
 */
public interface TrapElement extends Branch {
	/**
	 * Returns the value of the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductance</em>' attribute.
	 * @see #setInductance(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_Inductance()
	 * @model annotation="urn:tunewright:field help='The trap\'s inductor.' label='Inductance' unit='HENRY'"
	 * @generated
	 */
	double getInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getInductance <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductance</em>' attribute.
	 * @see #getInductance()
	 * @generated
	 */
	void setInductance(double value);

	/**
	 * Returns the value of the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitance</em>' attribute.
	 * @see #setCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_Capacitance()
	 * @model annotation="urn:tunewright:field help='The trap\'s capacitor.' label='Capacitance' unit='FARAD'"
	 * @generated
	 */
	double getCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getCapacitance <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitance</em>' attribute.
	 * @see #getCapacitance()
	 * @generated
	 */
	void setCapacitance(double value);

	/**
	 * Returns the value of the '<em><b>Inductor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Q</em>' attribute.
	 * @see #setInductorQ(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_InductorQ()
	 * @model annotation="urn:tunewright:field help='0 for no loss.' label='Inductor Q' unit='NONE'"
	 * @generated
	 */
	double getInductorQ();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getInductorQ <em>Inductor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Q</em>' attribute.
	 * @see #getInductorQ()
	 * @generated
	 */
	void setInductorQ(double value);

	/**
	 * Returns the value of the '<em><b>Inductor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Loss Frequency</em>' attribute.
	 * @see #setInductorLossFrequency(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_InductorLossFrequency()
	 * @model annotation="urn:tunewright:field help='If not 0, the loss is the fixed resistance that gives the Q at this frequency.' label='Inductor Q holds at' unit='HERTZ'"
	 * @generated
	 */
	double getInductorLossFrequency();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getInductorLossFrequency <em>Inductor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Loss Frequency</em>' attribute.
	 * @see #getInductorLossFrequency()
	 * @generated
	 */
	void setInductorLossFrequency(double value);

	/**
	 * Returns the value of the '<em><b>Inductor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Esr</em>' attribute.
	 * @see #setInductorEsr(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_InductorEsr()
	 * @model annotation="urn:tunewright:field help='A fixed series resistance of the trap\'s inductor.' label='Inductor resistance' unit='OHM'"
	 * @generated
	 */
	double getInductorEsr();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getInductorEsr <em>Inductor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Esr</em>' attribute.
	 * @see #getInductorEsr()
	 * @generated
	 */
	void setInductorEsr(double value);

	/**
	 * Returns the value of the '<em><b>Capacitor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Q</em>' attribute.
	 * @see #setCapacitorQ(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_CapacitorQ()
	 * @model annotation="urn:tunewright:field help='0 for no loss.' label='Capacitor Q' unit='NONE'"
	 * @generated
	 */
	double getCapacitorQ();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getCapacitorQ <em>Capacitor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Q</em>' attribute.
	 * @see #getCapacitorQ()
	 * @generated
	 */
	void setCapacitorQ(double value);

	/**
	 * Returns the value of the '<em><b>Capacitor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Loss Frequency</em>' attribute.
	 * @see #setCapacitorLossFrequency(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_CapacitorLossFrequency()
	 * @model annotation="urn:tunewright:field help='If not 0, the loss is the fixed resistance that gives the Q at this frequency.' label='Capacitor Q holds at' unit='HERTZ'"
	 * @generated
	 */
	double getCapacitorLossFrequency();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Loss Frequency</em>' attribute.
	 * @see #getCapacitorLossFrequency()
	 * @generated
	 */
	void setCapacitorLossFrequency(double value);

	/**
	 * Returns the value of the '<em><b>Capacitor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Esr</em>' attribute.
	 * @see #setCapacitorEsr(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_CapacitorEsr()
	 * @model annotation="urn:tunewright:field help='A fixed series resistance of the trap\'s capacitor.' label='Capacitor resistance' unit='OHM'"
	 * @generated
	 */
	double getCapacitorEsr();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getCapacitorEsr <em>Capacitor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Esr</em>' attribute.
	 * @see #getCapacitorEsr()
	 * @generated
	 */
	void setCapacitorEsr(double value);

	/**
	 * Returns the value of the '<em><b>Inductor Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Self Resonance</em>' attribute.
	 * @see #setInductorSelfResonance(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_InductorSelfResonance()
	 * @model annotation="urn:tunewright:field help='The self-resonance; 0 for none.' label='Inductor SRF' unit='HERTZ'"
	 * @generated
	 */
	double getInductorSelfResonance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getInductorSelfResonance <em>Inductor Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Self Resonance</em>' attribute.
	 * @see #getInductorSelfResonance()
	 * @generated
	 */
	void setInductorSelfResonance(double value);

	/**
	 * Returns the value of the '<em><b>Capacitor Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Self Resonance</em>' attribute.
	 * @see #setCapacitorSelfResonance(double)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_CapacitorSelfResonance()
	 * @model annotation="urn:tunewright:field help='The self-resonance; 0 for none.' label='Capacitor SRF' unit='HERTZ'"
	 * @generated
	 */
	double getCapacitorSelfResonance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getCapacitorSelfResonance <em>Capacitor Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Self Resonance</em>' attribute.
	 * @see #getCapacitorSelfResonance()
	 * @generated
	 */
	void setCapacitorSelfResonance(double value);

	/**
	 * Returns the value of the '<em><b>Inductor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Part</em>' containment reference.
	 * @see #setInductorPart(VendorData)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_InductorPart()
	 * @model containment="true"
	 * @generated
	 */
	VendorData getInductorPart();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getInductorPart <em>Inductor Part</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Part</em>' containment reference.
	 * @see #getInductorPart()
	 * @generated
	 */
	void setInductorPart(VendorData value);

	/**
	 * Returns the value of the '<em><b>Capacitor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Part</em>' containment reference.
	 * @see #setCapacitorPart(VendorData)
	 * @see org.tunewright.model.DesignPackage#getTrapElement_CapacitorPart()
	 * @model containment="true"
	 * @generated
	 */
	VendorData getCapacitorPart();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrapElement#getCapacitorPart <em>Capacitor Part</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Part</em>' containment reference.
	 * @see #getCapacitorPart()
	 * @generated
	 */
	void setCapacitorPart(VendorData value);

} // TrapElement
