/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reactor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An inductor or a capacitor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Reactor#getQ <em>Q</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getLossFrequency <em>Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getEsr <em>Esr</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getSelfResonance <em>Self Resonance</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getVendorPart <em>Vendor Part</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getSkinQ <em>Skin Q</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getPartNumber <em>Part Number</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getSeries <em>Series</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getMaker <em>Maker</em>}</li>
 *   <li>{@link org.tunewright.model.Reactor#getChipSize <em>Chip Size</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getReactor()
 * @model abstract="true"
 * @generated
 */
public interface Reactor extends Branch {
	/**
	 * Returns the value of the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Q</em>' attribute.
	 * @see #setQ(double)
	 * @see org.tunewright.model.DesignPackage#getReactor_Q()
	 * @model annotation="urn:tunewright:field help='0 for no loss.' label='Q' unit='NONE'"
	 * @generated
	 */
	double getQ();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getQ <em>Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Q</em>' attribute.
	 * @see #getQ()
	 * @generated
	 */
	void setQ(double value);

	/**
	 * Returns the value of the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loss Frequency</em>' attribute.
	 * @see #setLossFrequency(double)
	 * @see org.tunewright.model.DesignPackage#getReactor_LossFrequency()
	 * @model annotation="urn:tunewright:field help='If not 0, the loss is the fixed resistance that gives the Q at this frequency.' label='Q holds at' unit='HERTZ'"
	 * @generated
	 */
	double getLossFrequency();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getLossFrequency <em>Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss Frequency</em>' attribute.
	 * @see #getLossFrequency()
	 * @generated
	 */
	void setLossFrequency(double value);

	/**
	 * Returns the value of the '<em><b>Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Esr</em>' attribute.
	 * @see #setEsr(double)
	 * @see org.tunewright.model.DesignPackage#getReactor_Esr()
	 * @model annotation="urn:tunewright:field help='A fixed series resistance, besides that of the Q.' label='Series resistance' unit='OHM'"
	 * @generated
	 */
	double getEsr();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getEsr <em>Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Esr</em>' attribute.
	 * @see #getEsr()
	 * @generated
	 */
	void setEsr(double value);

	/**
	 * Returns the value of the '<em><b>Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Self Resonance</em>' attribute.
	 * @see #setSelfResonance(double)
	 * @see org.tunewright.model.DesignPackage#getReactor_SelfResonance()
	 * @model annotation="urn:tunewright:field help='0 for none.' label='Self-resonance' unit='HERTZ'"
	 * @generated
	 */
	double getSelfResonance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getSelfResonance <em>Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Self Resonance</em>' attribute.
	 * @see #getSelfResonance()
	 * @generated
	 */
	void setSelfResonance(double value);

	/**
	 * Returns the value of the '<em><b>Vendor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Vendor Part</em>' containment reference.
	 * @see #setVendorPart(VendorData)
	 * @see org.tunewright.model.DesignPackage#getReactor_VendorPart()
	 * @model containment="true"
	 * @generated
	 */
	VendorData getVendorPart();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getVendorPart <em>Vendor Part</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vendor Part</em>' containment reference.
	 * @see #getVendorPart()
	 * @generated
	 */
	void setVendorPart(VendorData value);

	/**
	 * Returns the value of the '<em><b>Skin Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Skin Q</em>' attribute.
	 * @see #setSkinQ(double)
	 * @see org.tunewright.model.DesignPackage#getReactor_SkinQ()
	 * @model annotation="urn:tunewright:field help='A loss whose Q grows with the root of the frequency, as a chip inductor\'s does; 0 for none.' label='Q at 900 MHz' unit='NONE'"
	 * @generated
	 */
	double getSkinQ();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getSkinQ <em>Skin Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Skin Q</em>' attribute.
	 * @see #getSkinQ()
	 * @generated
	 */
	void setSkinQ(double value);

	/**
	 * Returns the value of the '<em><b>Part Number</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Part Number</em>' attribute.
	 * @see #setPartNumber(String)
	 * @see org.tunewright.model.DesignPackage#getReactor_PartNumber()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='The number to order it by. One of a known series brings its value, its tolerance and our model of it.' label='Part number'"
	 * @generated
	 */
	String getPartNumber();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getPartNumber <em>Part Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Part Number</em>' attribute.
	 * @see #getPartNumber()
	 * @generated
	 */
	void setPartNumber(String value);

	/**
	 * Returns the value of the '<em><b>Series</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The series whose law it follows, such as LQW15AN; empty for none. It stays when the number goes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Series</em>' attribute.
	 * @see #setSeries(String)
	 * @see org.tunewright.model.DesignPackage#getReactor_Series()
	 * @model default=""
	 * @generated
	 */
	String getSeries();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getSeries <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series</em>' attribute.
	 * @see #getSeries()
	 * @generated
	 */
	void setSeries(String value);

	/**
	 * Returns the value of the '<em><b>Maker</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Who makes the part of that number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Maker</em>' attribute.
	 * @see #setMaker(String)
	 * @see org.tunewright.model.DesignPackage#getReactor_Maker()
	 * @model default=""
	 * @generated
	 */
	String getMaker();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getMaker <em>Maker</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Maker</em>' attribute.
	 * @see #getMaker()
	 * @generated
	 */
	void setMaker(String value);

	/**
	 * Returns the value of the '<em><b>Chip Size</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its package, such as 0402.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Chip Size</em>' attribute.
	 * @see #setChipSize(String)
	 * @see org.tunewright.model.DesignPackage#getReactor_ChipSize()
	 * @model default=""
	 * @generated
	 */
	String getChipSize();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Reactor#getChipSize <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Chip Size</em>' attribute.
	 * @see #getChipSize()
	 * @generated
	 */
	void setChipSize(String value);

} // Reactor
