/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An antenna, a goal and a matching network. All values are in SI units.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Design#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getSourceResistance <em>Source Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getVswrLimit <em>Vswr Limit</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getCenter <em>Center</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getTransmitPower <em>Transmit Power</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getStandardValues <em>Standard Values</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getBands <em>Bands</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getElements <em>Elements</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getPortExtension <em>Port Extension</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getRules <em>Rules</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getStudy <em>Study</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getKit <em>Kit</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getBoard <em>Board</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getSourceReactance <em>Source Reactance</em>}</li>
 *   <li>{@link org.tunewright.model.Design#isWantedLoad <em>Wanted Load</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getSourceData <em>Source Data</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getStates <em>States</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getStopBands <em>Stop Bands</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getMarkers <em>Markers</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getBoards <em>Boards</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getSites <em>Sites</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getLoadPort <em>Load Port</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getPortInductance <em>Port Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getIsolation <em>Isolation</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getLayout <em>Layout</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getSourceCircuit <em>Source Circuit</em>}</li>
 *   <li>{@link org.tunewright.model.Design#isBalanced <em>Balanced</em>}</li>
 *   <li>{@link org.tunewright.model.Design#isLot <em>Lot</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getAuthor <em>Author</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getDesign()
 * @model
 * @generated
 */
public interface Design extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_Name()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='The title of the report.' label='Name'"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Source Resistance</b></em>' attribute.
	 * The default value is <code>"50"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source Resistance</em>' attribute.
	 * @see #setSourceResistance(double)
	 * @see org.tunewright.model.DesignPackage#getDesign_SourceResistance()
	 * @model default="50"
	 *        annotation="urn:tunewright:field help='The resistance that the transmitter or the receiver has, usually 50 ohm.' label='Source' unit='OHM'"
	 * @generated
	 */
	double getSourceResistance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getSourceResistance <em>Source Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Resistance</em>' attribute.
	 * @see #getSourceResistance()
	 * @generated
	 */
	void setSourceResistance(double value);

	/**
	 * Returns the value of the '<em><b>Vswr Limit</b></em>' attribute.
	 * The default value is <code>"2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Vswr Limit</em>' attribute.
	 * @see #setVswrLimit(double)
	 * @see org.tunewright.model.DesignPackage#getDesign_VswrLimit()
	 * @model default="2"
	 *        annotation="urn:tunewright:field help='The highest VSWR that is acceptable in the bands. 2 is a return loss of 9.5 dB.' label='VSWR limit' unit='NONE'"
	 * @generated
	 */
	double getVswrLimit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getVswrLimit <em>Vswr Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vswr Limit</em>' attribute.
	 * @see #getVswrLimit()
	 * @generated
	 */
	void setVswrLimit(double value);

	/**
	 * Returns the value of the '<em><b>Center</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Center</em>' attribute.
	 * @see #setCenter(double)
	 * @see org.tunewright.model.DesignPackage#getDesign_Center()
	 * @model annotation="urn:tunewright:field help='Without bands, the goal is the widest band around this frequency.' label='Centre' unit='HERTZ'"
	 * @generated
	 */
	double getCenter();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getCenter <em>Center</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Center</em>' attribute.
	 * @see #getCenter()
	 * @generated
	 */
	void setCenter(double value);

	/**
	 * Returns the value of the '<em><b>Transmit Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Transmit Power</em>' attribute.
	 * @see #setTransmitPower(double)
	 * @see org.tunewright.model.DesignPackage#getDesign_TransmitPower()
	 * @model annotation="urn:tunewright:field help='The available power for stress figures; 0 for none.' label='Transmit power' unit='WATT'"
	 * @generated
	 */
	double getTransmitPower();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getTransmitPower <em>Transmit Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transmit Power</em>' attribute.
	 * @see #getTransmitPower()
	 * @generated
	 */
	void setTransmitPower(double value);

	/**
	 * Returns the value of the '<em><b>Standard Values</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An E series such as E24, or a list of values; empty for any value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standard Values</em>' attribute.
	 * @see #setStandardValues(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_StandardValues()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='A series such as E24, or the values in your drawer.' label='Standard values'"
	 * @generated
	 */
	String getStandardValues();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getStandardValues <em>Standard Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standard Values</em>' attribute.
	 * @see #getStandardValues()
	 * @generated
	 */
	void setStandardValues(String value);

	/**
	 * Returns the value of the '<em><b>Bands</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.TargetBand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bands</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_Bands()
	 * @model containment="true"
	 * @generated
	 */
	EList<TargetBand> getBands();

	/**
	 * Returns the value of the '<em><b>Elements</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.Element}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ladder, from the antenna to the source.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Elements</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_Elements()
	 * @model containment="true"
	 * @generated
	 */
	EList<Element> getElements();

	/**
	 * Returns the value of the '<em><b>Port Extension</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Port Extension</em>' containment reference.
	 * @see #setPortExtension(PortExtension)
	 * @see org.tunewright.model.DesignPackage#getDesign_PortExtension()
	 * @model containment="true" required="true"
	 * @generated
	 */
	PortExtension getPortExtension();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getPortExtension <em>Port Extension</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Port Extension</em>' containment reference.
	 * @see #getPortExtension()
	 * @generated
	 */
	void setPortExtension(PortExtension value);

	/**
	 * Returns the value of the '<em><b>Rules</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rules</em>' containment reference.
	 * @see #setRules(PartRules)
	 * @see org.tunewright.model.DesignPackage#getDesign_Rules()
	 * @model containment="true" required="true"
	 * @generated
	 */
	PartRules getRules();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getRules <em>Rules</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rules</em>' containment reference.
	 * @see #getRules()
	 * @generated
	 */
	void setRules(PartRules value);

	/**
	 * Returns the value of the '<em><b>Study</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Study</em>' containment reference.
	 * @see #setStudy(ToleranceStudy)
	 * @see org.tunewright.model.DesignPackage#getDesign_Study()
	 * @model containment="true" required="true"
	 * @generated
	 */
	ToleranceStudy getStudy();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getStudy <em>Study</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Study</em>' containment reference.
	 * @see #getStudy()
	 * @generated
	 */
	void setStudy(ToleranceStudy value);

	/**
	 * Returns the value of the '<em><b>Antenna</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Antenna</em>' containment reference.
	 * @see #setAntenna(Antenna)
	 * @see org.tunewright.model.DesignPackage#getDesign_Antenna()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Antenna getAntenna();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getAntenna <em>Antenna</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Antenna</em>' containment reference.
	 * @see #getAntenna()
	 * @generated
	 */
	void setAntenna(Antenna value);

	/**
	 * Returns the value of the '<em><b>Kit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kit</em>' attribute.
	 * @see #setKit(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_Kit()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='What the recommendation builds from: a kit such as murata-0402, wound, printed or RG-213, or a list of part numbers or a folder of .s2p files from the design\'s folder.' label='Kit'"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	String getKit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getKit <em>Kit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kit</em>' attribute.
	 * @see #getKit()
	 * @generated
	 */
	void setKit(String value);

	/**
	 * Returns the value of the '<em><b>Board</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Board</em>' attribute.
	 * @see #setBoard(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_Board()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='The way from the antenna to the source: footprints such as pi, t or shunt,series, with tracks, cables and two-ports as in 8mm,pi,filter.s2p.' label='Board'"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	String getBoard();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getBoard <em>Board</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Board</em>' attribute.
	 * @see #getBoard()
	 * @generated
	 */
	void setBoard(String value);

	/**
	 * Returns the value of the '<em><b>Source Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source Reactance</em>' attribute.
	 * @see #setSourceReactance(double)
	 * @see org.tunewright.model.DesignPackage#getDesign_SourceReactance()
	 * @model annotation="urn:tunewright:field help='The imaginary part of the source\'s own impedance: negative for a capacitive chip.' label='Source reactance' unit='OHM'"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	double getSourceReactance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getSourceReactance <em>Source Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Reactance</em>' attribute.
	 * @see #getSourceReactance()
	 * @generated
	 */
	void setSourceReactance(double value);

	/**
	 * Returns the value of the '<em><b>Wanted Load</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Wanted Load</em>' attribute.
	 * @see #setWantedLoad(boolean)
	 * @see org.tunewright.model.DesignPackage#getDesign_WantedLoad()
	 * @model annotation="urn:tunewright:field help='For a data sheet that gives the load which the chip wants to see. That is the conjugate of its own impedance.' label='Source is given as its wanted load'"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	boolean isWantedLoad();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#isWantedLoad <em>Wanted Load</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wanted Load</em>' attribute.
	 * @see #isWantedLoad()
	 * @generated
	 */
	void setWantedLoad(boolean value);

	/**
	 * Returns the value of the '<em><b>Source Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The source's impedance over frequency, in place of its resistance and reactance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Data</em>' containment reference.
	 * @see #setSourceData(SweepAntenna)
	 * @see org.tunewright.model.DesignPackage#getDesign_SourceData()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	SweepAntenna getSourceData();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getSourceData <em>Source Data</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Data</em>' containment reference.
	 * @see #getSourceData()
	 * @generated
	 */
	void setSourceData(SweepAntenna value);

	/**
	 * Returns the value of the '<em><b>States</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.SweepAntenna}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Further states of the antenna, which the network must serve too.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>States</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_States()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	EList<SweepAntenna> getStates();

	/**
	 * Returns the value of the '<em><b>Stop Bands</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.RejectedBand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What must not be radiated.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stop Bands</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_StopBands()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	EList<RejectedBand> getStopBands();

	/**
	 * Returns the value of the '<em><b>Markers</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The frequencies in hertz at which the charts and the report give readings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Markers</em>' attribute list.
	 * @see org.tunewright.model.DesignPackage#getDesign_Markers()
	 * @model unique="false"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	EList<Double> getMarkers();

	/**
	 * Returns the value of the '<em><b>Pcb</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pcb</em>' attribute.
	 * @see #setPcb(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_Pcb()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='The cross-section of the board: a name such as 4-layer or 2-layer, or pairs such as height=0.2mm,er=4.4. Empty for no strays.' label='PCB'"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	String getPcb();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getPcb <em>Pcb</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pcb</em>' attribute.
	 * @see #getPcb()
	 * @generated
	 */
	void setPcb(String value);

	/**
	 * Returns the value of the '<em><b>Boards</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.BoardPath}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The boards that are more than plain footprints. They take the place of the attribute board.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Boards</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_Boards()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	EList<BoardPath> getBoards();

	/**
	 * Returns the value of the '<em><b>Sites</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.PortSite}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ports of the antenna that end in a part, a link or nothing. The part is the element with that port.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sites</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_Sites()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	EList<PortSite> getSites();

	/**
	 * Returns the value of the '<em><b>Load Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The port that ends in the load of each state; 0 for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Load Port</em>' attribute.
	 * @see #setLoadPort(int)
	 * @see org.tunewright.model.DesignPackage#getDesign_LoadPort()
	 * @model annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	int getLoadPort();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getLoadPort <em>Load Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load Port</em>' attribute.
	 * @see #getLoadPort()
	 * @generated
	 */
	void setLoadPort(int value);

	/**
	 * Returns the value of the '<em><b>Port Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Port Inductance</em>' attribute.
	 * @see #setPortInductance(double)
	 * @see org.tunewright.model.DesignPackage#getDesign_PortInductance()
	 * @model annotation="urn:tunewright:field help='That of a field solver\'s port, which a part\'s model holds too. It is taken off each site.' label='Port inductance' unit='HENRY'"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	double getPortInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getPortInductance <em>Port Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Port Inductance</em>' attribute.
	 * @see #getPortInductance()
	 * @generated
	 */
	void setPortInductance(double value);

	/**
	 * Returns the value of the '<em><b>Isolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Isolation</em>' attribute.
	 * @see #setIsolation(double)
	 * @see org.tunewright.model.DesignPackage#getDesign_Isolation()
	 * @model annotation="urn:tunewright:field help='The least isolation between the feeds, in their bands; 0 for no demand.' label='Isolation' unit='DECIBEL'"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	double getIsolation();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getIsolation <em>Isolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Isolation</em>' attribute.
	 * @see #getIsolation()
	 * @generated
	 */
	void setIsolation(double value);

	/**
	 * Returns the value of the '<em><b>Layout</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The layout that the board was read from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layout</em>' containment reference.
	 * @see #setLayout(LayoutFile)
	 * @see org.tunewright.model.DesignPackage#getDesign_Layout()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	LayoutFile getLayout();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getLayout <em>Layout</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layout</em>' containment reference.
	 * @see #getLayout()
	 * @generated
	 */
	void setLayout(LayoutFile value);

	/**
	 * Returns the value of the '<em><b>Source Circuit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The source as a circuit, in place of its resistance and reactance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Circuit</em>' attribute.
	 * @see #setSourceCircuit(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_SourceCircuit()
	 * @model default=""
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	String getSourceCircuit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getSourceCircuit <em>Source Circuit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Circuit</em>' attribute.
	 * @see #getSourceCircuit()
	 * @generated
	 */
	void setSourceCircuit(String value);

	/**
	 * Returns the value of the '<em><b>Balanced</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Balanced</em>' attribute.
	 * @see #setBalanced(boolean)
	 * @see org.tunewright.model.DesignPackage#getDesign_Balanced()
	 * @model annotation="urn:tunewright:field help='The load and the source are differential. The network is one leg, which is mirrored about ground' label='Balanced'"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	boolean isBalanced();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#isBalanced <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Balanced</em>' attribute.
	 * @see #isBalanced()
	 * @generated
	 */
	void setBalanced(boolean value);

	/**
	 * Returns the value of the '<em><b>Lot</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lot</em>' attribute.
	 * @see #setLot(boolean)
	 * @see org.tunewright.model.DesignPackage#getDesign_Lot()
	 * @model annotation="urn:tunewright:field help='The antenna and its states are the units of a lot, and each built unit is one of them' label='Production lot'"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	boolean isLot();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#isLot <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lot</em>' attribute.
	 * @see #isLot()
	 * @generated
	 */
	void setLot(boolean value);

	/**
	 * Returns the value of the '<em><b>Author</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Author</em>' attribute.
	 * @see #setAuthor(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_Author()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='Who signs the report' label='Author'"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	String getAuthor();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getAuthor <em>Author</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Author</em>' attribute.
	 * @see #getAuthor()
	 * @generated
	 */
	void setAuthor(String value);

} // Design
