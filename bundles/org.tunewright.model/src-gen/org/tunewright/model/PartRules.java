/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Part Rules</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What strategies and the optimiser may build with.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.PartRules#getInductorQ <em>Inductor Q</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getCapacitorQ <em>Capacitor Q</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getInductorLossFrequency <em>Inductor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getInductorEsr <em>Inductor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getCapacitorEsr <em>Capacitor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getLeastInductance <em>Least Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getLeastCapacitance <em>Least Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getMostInductance <em>Most Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getMostCapacitance <em>Most Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getCatalog <em>Catalog</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isTransformer <em>Transformer</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isTraps <em>Traps</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isLines <em>Lines</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isCoupled <em>Coupled</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#getMostCoupling <em>Most Coupling</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isKeepLocked <em>Keep Locked</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isBalun <em>Balun</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isDcBlock <em>Dc Block</em>}</li>
 *   <li>{@link org.tunewright.model.PartRules#isDcGround <em>Dc Ground</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getPartRules()
 * @model
 * @generated
 */
public interface PartRules extends EObject {
	/**
	 * Returns the value of the '<em><b>Inductor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Q</em>' attribute.
	 * @see #setInductorQ(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_InductorQ()
	 * @model annotation="urn:tunewright:field example='50' help='0 for no loss.' label='Inductor Q' unit='NONE'"
	 * @generated
	 */
	double getInductorQ();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getInductorQ <em>Inductor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Q</em>' attribute.
	 * @see #getInductorQ()
	 * @generated
	 */
	void setInductorQ(double value);

	/**
	 * Returns the value of the '<em><b>Capacitor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Q</em>' attribute.
	 * @see #setCapacitorQ(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_CapacitorQ()
	 * @model annotation="urn:tunewright:field example='300' help='0 for no loss.' label='Capacitor Q' unit='NONE'"
	 * @generated
	 */
	double getCapacitorQ();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getCapacitorQ <em>Capacitor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Q</em>' attribute.
	 * @see #getCapacitorQ()
	 * @generated
	 */
	void setCapacitorQ(double value);

	/**
	 * Returns the value of the '<em><b>Inductor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Loss Frequency</em>' attribute.
	 * @see #setInductorLossFrequency(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_InductorLossFrequency()
	 * @model annotation="urn:tunewright:field example='1 GHz' help='If not 0, the loss is the fixed resistance that gives the Q at this frequency.' label='Inductor Q holds at' unit='HERTZ'"
	 * @generated
	 */
	double getInductorLossFrequency();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getInductorLossFrequency <em>Inductor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Loss Frequency</em>' attribute.
	 * @see #getInductorLossFrequency()
	 * @generated
	 */
	void setInductorLossFrequency(double value);

	/**
	 * Returns the value of the '<em><b>Capacitor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Loss Frequency</em>' attribute.
	 * @see #setCapacitorLossFrequency(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_CapacitorLossFrequency()
	 * @model annotation="urn:tunewright:field example='1 GHz' help='If not 0, the loss is the fixed resistance that gives the Q at this frequency.' label='Capacitor Q holds at' unit='HERTZ'"
	 * @generated
	 */
	double getCapacitorLossFrequency();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Loss Frequency</em>' attribute.
	 * @see #getCapacitorLossFrequency()
	 * @generated
	 */
	void setCapacitorLossFrequency(double value);

	/**
	 * Returns the value of the '<em><b>Inductor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductor Esr</em>' attribute.
	 * @see #setInductorEsr(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_InductorEsr()
	 * @model annotation="urn:tunewright:field help='A series resistance that every inductor has, besides that of its Q.' example='0.1 \u03a9' label='Inductor ESR' unit='OHM'"
	 * @generated
	 */
	double getInductorEsr();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getInductorEsr <em>Inductor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductor Esr</em>' attribute.
	 * @see #getInductorEsr()
	 * @generated
	 */
	void setInductorEsr(double value);

	/**
	 * Returns the value of the '<em><b>Capacitor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitor Esr</em>' attribute.
	 * @see #setCapacitorEsr(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_CapacitorEsr()
	 * @model annotation="urn:tunewright:field help='A series resistance that every capacitor has, besides that of its Q.' example='0.2 \u03a9' label='Capacitor ESR' unit='OHM'"
	 * @generated
	 */
	double getCapacitorEsr();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getCapacitorEsr <em>Capacitor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitor Esr</em>' attribute.
	 * @see #getCapacitorEsr()
	 * @generated
	 */
	void setCapacitorEsr(double value);

	/**
	 * Returns the value of the '<em><b>Least Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Least Inductance</em>' attribute.
	 * @see #setLeastInductance(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_LeastInductance()
	 * @model annotation="urn:tunewright:field help='The smallest inductor that you can fit.' example='1 nH' label='Smallest L' unit='HENRY'"
	 * @generated
	 */
	double getLeastInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getLeastInductance <em>Least Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Least Inductance</em>' attribute.
	 * @see #getLeastInductance()
	 * @generated
	 */
	void setLeastInductance(double value);

	/**
	 * Returns the value of the '<em><b>Least Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Least Capacitance</em>' attribute.
	 * @see #setLeastCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_LeastCapacitance()
	 * @model annotation="urn:tunewright:field help='The smallest capacitor that the strays of the board do not swamp.' example='0.5 pF' label='Smallest C' unit='FARAD'"
	 * @generated
	 */
	double getLeastCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getLeastCapacitance <em>Least Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Least Capacitance</em>' attribute.
	 * @see #getLeastCapacitance()
	 * @generated
	 */
	void setLeastCapacitance(double value);

	/**
	 * Returns the value of the '<em><b>Most Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Most Inductance</em>' attribute.
	 * @see #setMostInductance(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_MostInductance()
	 * @model annotation="urn:tunewright:field example='470 nH' help='0 for no limit.' label='Largest L' unit='HENRY'"
	 * @generated
	 */
	double getMostInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getMostInductance <em>Most Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Most Inductance</em>' attribute.
	 * @see #getMostInductance()
	 * @generated
	 */
	void setMostInductance(double value);

	/**
	 * Returns the value of the '<em><b>Most Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Most Capacitance</em>' attribute.
	 * @see #setMostCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_MostCapacitance()
	 * @model annotation="urn:tunewright:field example='1 nF' help='0 for no limit.' label='Largest C' unit='FARAD'"
	 * @generated
	 */
	double getMostCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getMostCapacitance <em>Most Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Most Capacitance</em>' attribute.
	 * @see #getMostCapacitance()
	 * @generated
	 */
	void setMostCapacitance(double value);

	/**
	 * Returns the value of the '<em><b>Catalog</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Catalog</em>' containment reference.
	 * @see #setCatalog(CatalogChoice)
	 * @see org.tunewright.model.DesignPackage#getPartRules_Catalog()
	 * @model containment="true"
	 *        annotation="urn:tunewright:field help='A folder of .s2p files, from the design\'s folder, or generic.' label='Catalogue'"
	 * @generated
	 */
	CatalogChoice getCatalog();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getCatalog <em>Catalog</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Catalog</em>' containment reference.
	 * @see #getCatalog()
	 * @generated
	 */
	void setCatalog(CatalogChoice value);

	/**
	 * Returns the value of the '<em><b>Transformer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Transformer</em>' attribute.
	 * @see #setTransformer(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_Transformer()
	 * @model annotation="urn:tunewright:field help='Lets a strategy set the level of impedance with a transformer.' label='Allow a transformer'"
	 * @generated
	 */
	boolean isTransformer();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isTransformer <em>Transformer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transformer</em>' attribute.
	 * @see #isTransformer()
	 * @generated
	 */
	void setTransformer(boolean value);

	/**
	 * Returns the value of the '<em><b>Traps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Traps</em>' attribute.
	 * @see #setTraps(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_Traps()
	 * @model annotation="urn:tunewright:field help='Lets the search use resonant pairs of L and C, as several bands and stop bands often need.' label='Allow traps (search)'"
	 * @generated
	 */
	boolean isTraps();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isTraps <em>Traps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Traps</em>' attribute.
	 * @see #isTraps()
	 * @generated
	 */
	void setTraps(boolean value);

	/**
	 * Returns the value of the '<em><b>Lines</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lines</em>' attribute.
	 * @see #setLines(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_Lines()
	 * @model annotation="urn:tunewright:field help='Lets the search use lengths of line, and stubs.' label='Allow lines and stubs (search)'"
	 * @generated
	 */
	boolean isLines();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isLines <em>Lines</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lines</em>' attribute.
	 * @see #isLines()
	 * @generated
	 */
	void setLines(boolean value);

	/**
	 * Returns the value of the '<em><b>Coupled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Coupled</em>' attribute.
	 * @see #setCoupled(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_Coupled()
	 * @model annotation="urn:tunewright:field help='A new network must have one pair of coupled coils, which counts as two parts.' label='Use a pair of coupled coils'"
	 * @generated
	 */
	boolean isCoupled();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isCoupled <em>Coupled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coupled</em>' attribute.
	 * @see #isCoupled()
	 * @generated
	 */
	void setCoupled(boolean value);

	/**
	 * Returns the value of the '<em><b>Most Coupling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Most Coupling</em>' attribute.
	 * @see #setMostCoupling(double)
	 * @see org.tunewright.model.DesignPackage#getPartRules_MostCoupling()
	 * @model annotation="urn:tunewright:field example='0.3' help='Of a pair of coils. 0 for the usual 0.6, which one coil over the other reaches in air.' label='Largest coupling' unit='NONE'"
	 * @generated
	 */
	double getMostCoupling();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#getMostCoupling <em>Most Coupling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Most Coupling</em>' attribute.
	 * @see #getMostCoupling()
	 * @generated
	 */
	void setMostCoupling(double value);

	/**
	 * Returns the value of the '<em><b>Keep Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Keep Locked</em>' attribute.
	 * @see #setKeepLocked(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_KeepLocked()
	 * @model annotation="urn:tunewright:field help='The search builds around the parts that are locked.' label='Keep the locked parts (search)'"
	 * @generated
	 */
	boolean isKeepLocked();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isKeepLocked <em>Keep Locked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Keep Locked</em>' attribute.
	 * @see #isKeepLocked()
	 * @generated
	 */
	void setKeepLocked(boolean value);

	/**
	 * Returns the value of the '<em><b>Balun</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Balun</em>' attribute.
	 * @see #setBalun(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_Balun()
	 * @model annotation="urn:tunewright:field help='The source has two pins, driven in opposite phase. Each network ends in a lattice balun, which counts as four parts.' label='Differential source: end in a balun'"
	 * @generated
	 */
	boolean isBalun();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isBalun <em>Balun</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Balun</em>' attribute.
	 * @see #isBalun()
	 * @generated
	 */
	void setBalun(boolean value);

	/**
	 * Returns the value of the '<em><b>Dc Block</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dc Block</em>' attribute.
	 * @see #setDcBlock(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_DcBlock()
	 * @model annotation="urn:tunewright:field help='The source must see an open circuit at 0 Hz, as one that carries a bias needs.' label='Block DC from the source'"
	 * @generated
	 */
	boolean isDcBlock();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isDcBlock <em>Dc Block</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dc Block</em>' attribute.
	 * @see #isDcBlock()
	 * @generated
	 */
	void setDcBlock(boolean value);

	/**
	 * Returns the value of the '<em><b>Dc Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dc Ground</em>' attribute.
	 * @see #setDcGround(boolean)
	 * @see org.tunewright.model.DesignPackage#getPartRules_DcGround()
	 * @model annotation="urn:tunewright:field help='The antenna must have a path to ground at 0 Hz, to drain static charge.' label='Give the antenna a DC path to ground'"
	 * @generated
	 */
	boolean isDcGround();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PartRules#isDcGround <em>Dc Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dc Ground</em>' attribute.
	 * @see #isDcGround()
	 * @generated
	 */
	void setDcGround(boolean value);

} // PartRules
