/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.CatalogChoice;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.PartRules;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Part Rules</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getInductorQ <em>Inductor Q</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getCapacitorQ <em>Capacitor Q</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getInductorLossFrequency <em>Inductor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getInductorEsr <em>Inductor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getCapacitorEsr <em>Capacitor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getLeastInductance <em>Least Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getLeastCapacitance <em>Least Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getMostInductance <em>Most Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getMostCapacitance <em>Most Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getCatalog <em>Catalog</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isTransformer <em>Transformer</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isTraps <em>Traps</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isLines <em>Lines</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isCoupled <em>Coupled</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#getMostCoupling <em>Most Coupling</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isKeepLocked <em>Keep Locked</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isBalun <em>Balun</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isDcBlock <em>Dc Block</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PartRulesImpl#isDcGround <em>Dc Ground</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PartRulesImpl extends MinimalEObjectImpl.Container implements PartRules {
	/**
	 * The default value of the '{@link #getInductorQ() <em>Inductor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorQ()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTOR_Q_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductorQ() <em>Inductor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorQ()
	 * @generated
	 * @ordered
	 */
	protected double inductorQ = INDUCTOR_Q_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitorQ() <em>Capacitor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorQ()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITOR_Q_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitorQ() <em>Capacitor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorQ()
	 * @generated
	 * @ordered
	 */
	protected double capacitorQ = CAPACITOR_Q_EDEFAULT;

	/**
	 * The default value of the '{@link #getInductorLossFrequency() <em>Inductor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTOR_LOSS_FREQUENCY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductorLossFrequency() <em>Inductor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected double inductorLossFrequency = INDUCTOR_LOSS_FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitorLossFrequency() <em>Capacitor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITOR_LOSS_FREQUENCY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitorLossFrequency() <em>Capacitor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected double capacitorLossFrequency = CAPACITOR_LOSS_FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getInductorEsr() <em>Inductor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorEsr()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTOR_ESR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductorEsr() <em>Inductor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorEsr()
	 * @generated
	 * @ordered
	 */
	protected double inductorEsr = INDUCTOR_ESR_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitorEsr() <em>Capacitor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorEsr()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITOR_ESR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitorEsr() <em>Capacitor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorEsr()
	 * @generated
	 * @ordered
	 */
	protected double capacitorEsr = CAPACITOR_ESR_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeastInductance() <em>Least Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastInductance()
	 * @generated
	 * @ordered
	 */
	protected static final double LEAST_INDUCTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLeastInductance() <em>Least Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastInductance()
	 * @generated
	 * @ordered
	 */
	protected double leastInductance = LEAST_INDUCTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeastCapacitance() <em>Least Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastCapacitance()
	 * @generated
	 * @ordered
	 */
	protected static final double LEAST_CAPACITANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLeastCapacitance() <em>Least Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastCapacitance()
	 * @generated
	 * @ordered
	 */
	protected double leastCapacitance = LEAST_CAPACITANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMostInductance() <em>Most Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostInductance()
	 * @generated
	 * @ordered
	 */
	protected static final double MOST_INDUCTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMostInductance() <em>Most Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostInductance()
	 * @generated
	 * @ordered
	 */
	protected double mostInductance = MOST_INDUCTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMostCapacitance() <em>Most Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostCapacitance()
	 * @generated
	 * @ordered
	 */
	protected static final double MOST_CAPACITANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMostCapacitance() <em>Most Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostCapacitance()
	 * @generated
	 * @ordered
	 */
	protected double mostCapacitance = MOST_CAPACITANCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCatalog() <em>Catalog</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCatalog()
	 * @generated
	 * @ordered
	 */
	protected CatalogChoice catalog;

	/**
	 * The default value of the '{@link #isTransformer() <em>Transformer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTransformer()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TRANSFORMER_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTransformer() <em>Transformer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTransformer()
	 * @generated
	 * @ordered
	 */
	protected boolean transformer = TRANSFORMER_EDEFAULT;

	/**
	 * The default value of the '{@link #isTraps() <em>Traps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTraps()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TRAPS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTraps() <em>Traps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTraps()
	 * @generated
	 * @ordered
	 */
	protected boolean traps = TRAPS_EDEFAULT;

	/**
	 * The default value of the '{@link #isLines() <em>Lines</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLines()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LINES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLines() <em>Lines</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLines()
	 * @generated
	 * @ordered
	 */
	protected boolean lines = LINES_EDEFAULT;

	/**
	 * The default value of the '{@link #isCoupled() <em>Coupled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCoupled()
	 * @generated
	 * @ordered
	 */
	protected static final boolean COUPLED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCoupled() <em>Coupled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCoupled()
	 * @generated
	 * @ordered
	 */
	protected boolean coupled = COUPLED_EDEFAULT;

	/**
	 * The default value of the '{@link #getMostCoupling() <em>Most Coupling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostCoupling()
	 * @generated
	 * @ordered
	 */
	protected static final double MOST_COUPLING_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMostCoupling() <em>Most Coupling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostCoupling()
	 * @generated
	 * @ordered
	 */
	protected double mostCoupling = MOST_COUPLING_EDEFAULT;

	/**
	 * The default value of the '{@link #isKeepLocked() <em>Keep Locked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isKeepLocked()
	 * @generated
	 * @ordered
	 */
	protected static final boolean KEEP_LOCKED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isKeepLocked() <em>Keep Locked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isKeepLocked()
	 * @generated
	 * @ordered
	 */
	protected boolean keepLocked = KEEP_LOCKED_EDEFAULT;

	/**
	 * The default value of the '{@link #isBalun() <em>Balun</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalun()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BALUN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBalun() <em>Balun</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalun()
	 * @generated
	 * @ordered
	 */
	protected boolean balun = BALUN_EDEFAULT;

	/**
	 * The default value of the '{@link #isDcBlock() <em>Dc Block</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDcBlock()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DC_BLOCK_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isDcBlock() <em>Dc Block</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDcBlock()
	 * @generated
	 * @ordered
	 */
	protected boolean dcBlock = DC_BLOCK_EDEFAULT;

	/**
	 * The default value of the '{@link #isDcGround() <em>Dc Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDcGround()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DC_GROUND_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isDcGround() <em>Dc Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDcGround()
	 * @generated
	 * @ordered
	 */
	protected boolean dcGround = DC_GROUND_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PartRulesImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.PART_RULES;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductorQ() {
		return inductorQ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductorQ(double newInductorQ) {
		double oldInductorQ = inductorQ;
		inductorQ = newInductorQ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__INDUCTOR_Q, oldInductorQ, inductorQ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitorQ() {
		return capacitorQ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitorQ(double newCapacitorQ) {
		double oldCapacitorQ = capacitorQ;
		capacitorQ = newCapacitorQ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__CAPACITOR_Q, oldCapacitorQ, capacitorQ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductorLossFrequency() {
		return inductorLossFrequency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductorLossFrequency(double newInductorLossFrequency) {
		double oldInductorLossFrequency = inductorLossFrequency;
		inductorLossFrequency = newInductorLossFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__INDUCTOR_LOSS_FREQUENCY, oldInductorLossFrequency, inductorLossFrequency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitorLossFrequency() {
		return capacitorLossFrequency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitorLossFrequency(double newCapacitorLossFrequency) {
		double oldCapacitorLossFrequency = capacitorLossFrequency;
		capacitorLossFrequency = newCapacitorLossFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__CAPACITOR_LOSS_FREQUENCY, oldCapacitorLossFrequency, capacitorLossFrequency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductorEsr() {
		return inductorEsr;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductorEsr(double newInductorEsr) {
		double oldInductorEsr = inductorEsr;
		inductorEsr = newInductorEsr;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__INDUCTOR_ESR, oldInductorEsr, inductorEsr));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitorEsr() {
		return capacitorEsr;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitorEsr(double newCapacitorEsr) {
		double oldCapacitorEsr = capacitorEsr;
		capacitorEsr = newCapacitorEsr;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__CAPACITOR_ESR, oldCapacitorEsr, capacitorEsr));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLeastInductance() {
		return leastInductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeastInductance(double newLeastInductance) {
		double oldLeastInductance = leastInductance;
		leastInductance = newLeastInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__LEAST_INDUCTANCE, oldLeastInductance, leastInductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLeastCapacitance() {
		return leastCapacitance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeastCapacitance(double newLeastCapacitance) {
		double oldLeastCapacitance = leastCapacitance;
		leastCapacitance = newLeastCapacitance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__LEAST_CAPACITANCE, oldLeastCapacitance, leastCapacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMostInductance() {
		return mostInductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMostInductance(double newMostInductance) {
		double oldMostInductance = mostInductance;
		mostInductance = newMostInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__MOST_INDUCTANCE, oldMostInductance, mostInductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMostCapacitance() {
		return mostCapacitance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMostCapacitance(double newMostCapacitance) {
		double oldMostCapacitance = mostCapacitance;
		mostCapacitance = newMostCapacitance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__MOST_CAPACITANCE, oldMostCapacitance, mostCapacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CatalogChoice getCatalog() {
		return catalog;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCatalog(CatalogChoice newCatalog, NotificationChain msgs) {
		CatalogChoice oldCatalog = catalog;
		catalog = newCatalog;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__CATALOG, oldCatalog, newCatalog);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCatalog(CatalogChoice newCatalog) {
		if (newCatalog != catalog) {
			NotificationChain msgs = null;
			if (catalog != null)
				msgs = ((InternalEObject)catalog).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.PART_RULES__CATALOG, null, msgs);
			if (newCatalog != null)
				msgs = ((InternalEObject)newCatalog).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.PART_RULES__CATALOG, null, msgs);
			msgs = basicSetCatalog(newCatalog, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__CATALOG, newCatalog, newCatalog));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTransformer() {
		return transformer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTransformer(boolean newTransformer) {
		boolean oldTransformer = transformer;
		transformer = newTransformer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__TRANSFORMER, oldTransformer, transformer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTraps() {
		return traps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTraps(boolean newTraps) {
		boolean oldTraps = traps;
		traps = newTraps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__TRAPS, oldTraps, traps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLines() {
		return lines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLines(boolean newLines) {
		boolean oldLines = lines;
		lines = newLines;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__LINES, oldLines, lines));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCoupled() {
		return coupled;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoupled(boolean newCoupled) {
		boolean oldCoupled = coupled;
		coupled = newCoupled;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__COUPLED, oldCoupled, coupled));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMostCoupling() {
		return mostCoupling;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMostCoupling(double newMostCoupling) {
		double oldMostCoupling = mostCoupling;
		mostCoupling = newMostCoupling;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__MOST_COUPLING, oldMostCoupling, mostCoupling));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isKeepLocked() {
		return keepLocked;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKeepLocked(boolean newKeepLocked) {
		boolean oldKeepLocked = keepLocked;
		keepLocked = newKeepLocked;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__KEEP_LOCKED, oldKeepLocked, keepLocked));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBalun() {
		return balun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBalun(boolean newBalun) {
		boolean oldBalun = balun;
		balun = newBalun;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__BALUN, oldBalun, balun));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDcBlock() {
		return dcBlock;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDcBlock(boolean newDcBlock) {
		boolean oldDcBlock = dcBlock;
		dcBlock = newDcBlock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__DC_BLOCK, oldDcBlock, dcBlock));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDcGround() {
		return dcGround;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDcGround(boolean newDcGround) {
		boolean oldDcGround = dcGround;
		dcGround = newDcGround;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PART_RULES__DC_GROUND, oldDcGround, dcGround));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.PART_RULES__CATALOG:
				return basicSetCatalog(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.PART_RULES__INDUCTOR_Q:
				return getInductorQ();
			case DesignPackage.PART_RULES__CAPACITOR_Q:
				return getCapacitorQ();
			case DesignPackage.PART_RULES__INDUCTOR_LOSS_FREQUENCY:
				return getInductorLossFrequency();
			case DesignPackage.PART_RULES__CAPACITOR_LOSS_FREQUENCY:
				return getCapacitorLossFrequency();
			case DesignPackage.PART_RULES__INDUCTOR_ESR:
				return getInductorEsr();
			case DesignPackage.PART_RULES__CAPACITOR_ESR:
				return getCapacitorEsr();
			case DesignPackage.PART_RULES__LEAST_INDUCTANCE:
				return getLeastInductance();
			case DesignPackage.PART_RULES__LEAST_CAPACITANCE:
				return getLeastCapacitance();
			case DesignPackage.PART_RULES__MOST_INDUCTANCE:
				return getMostInductance();
			case DesignPackage.PART_RULES__MOST_CAPACITANCE:
				return getMostCapacitance();
			case DesignPackage.PART_RULES__CATALOG:
				return getCatalog();
			case DesignPackage.PART_RULES__TRANSFORMER:
				return isTransformer();
			case DesignPackage.PART_RULES__TRAPS:
				return isTraps();
			case DesignPackage.PART_RULES__LINES:
				return isLines();
			case DesignPackage.PART_RULES__COUPLED:
				return isCoupled();
			case DesignPackage.PART_RULES__MOST_COUPLING:
				return getMostCoupling();
			case DesignPackage.PART_RULES__KEEP_LOCKED:
				return isKeepLocked();
			case DesignPackage.PART_RULES__BALUN:
				return isBalun();
			case DesignPackage.PART_RULES__DC_BLOCK:
				return isDcBlock();
			case DesignPackage.PART_RULES__DC_GROUND:
				return isDcGround();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DesignPackage.PART_RULES__INDUCTOR_Q:
				setInductorQ((Double)newValue);
				return;
			case DesignPackage.PART_RULES__CAPACITOR_Q:
				setCapacitorQ((Double)newValue);
				return;
			case DesignPackage.PART_RULES__INDUCTOR_LOSS_FREQUENCY:
				setInductorLossFrequency((Double)newValue);
				return;
			case DesignPackage.PART_RULES__CAPACITOR_LOSS_FREQUENCY:
				setCapacitorLossFrequency((Double)newValue);
				return;
			case DesignPackage.PART_RULES__INDUCTOR_ESR:
				setInductorEsr((Double)newValue);
				return;
			case DesignPackage.PART_RULES__CAPACITOR_ESR:
				setCapacitorEsr((Double)newValue);
				return;
			case DesignPackage.PART_RULES__LEAST_INDUCTANCE:
				setLeastInductance((Double)newValue);
				return;
			case DesignPackage.PART_RULES__LEAST_CAPACITANCE:
				setLeastCapacitance((Double)newValue);
				return;
			case DesignPackage.PART_RULES__MOST_INDUCTANCE:
				setMostInductance((Double)newValue);
				return;
			case DesignPackage.PART_RULES__MOST_CAPACITANCE:
				setMostCapacitance((Double)newValue);
				return;
			case DesignPackage.PART_RULES__CATALOG:
				setCatalog((CatalogChoice)newValue);
				return;
			case DesignPackage.PART_RULES__TRANSFORMER:
				setTransformer((Boolean)newValue);
				return;
			case DesignPackage.PART_RULES__TRAPS:
				setTraps((Boolean)newValue);
				return;
			case DesignPackage.PART_RULES__LINES:
				setLines((Boolean)newValue);
				return;
			case DesignPackage.PART_RULES__COUPLED:
				setCoupled((Boolean)newValue);
				return;
			case DesignPackage.PART_RULES__MOST_COUPLING:
				setMostCoupling((Double)newValue);
				return;
			case DesignPackage.PART_RULES__KEEP_LOCKED:
				setKeepLocked((Boolean)newValue);
				return;
			case DesignPackage.PART_RULES__BALUN:
				setBalun((Boolean)newValue);
				return;
			case DesignPackage.PART_RULES__DC_BLOCK:
				setDcBlock((Boolean)newValue);
				return;
			case DesignPackage.PART_RULES__DC_GROUND:
				setDcGround((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case DesignPackage.PART_RULES__INDUCTOR_Q:
				setInductorQ(INDUCTOR_Q_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__CAPACITOR_Q:
				setCapacitorQ(CAPACITOR_Q_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__INDUCTOR_LOSS_FREQUENCY:
				setInductorLossFrequency(INDUCTOR_LOSS_FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__CAPACITOR_LOSS_FREQUENCY:
				setCapacitorLossFrequency(CAPACITOR_LOSS_FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__INDUCTOR_ESR:
				setInductorEsr(INDUCTOR_ESR_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__CAPACITOR_ESR:
				setCapacitorEsr(CAPACITOR_ESR_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__LEAST_INDUCTANCE:
				setLeastInductance(LEAST_INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__LEAST_CAPACITANCE:
				setLeastCapacitance(LEAST_CAPACITANCE_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__MOST_INDUCTANCE:
				setMostInductance(MOST_INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__MOST_CAPACITANCE:
				setMostCapacitance(MOST_CAPACITANCE_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__CATALOG:
				setCatalog((CatalogChoice)null);
				return;
			case DesignPackage.PART_RULES__TRANSFORMER:
				setTransformer(TRANSFORMER_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__TRAPS:
				setTraps(TRAPS_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__LINES:
				setLines(LINES_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__COUPLED:
				setCoupled(COUPLED_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__MOST_COUPLING:
				setMostCoupling(MOST_COUPLING_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__KEEP_LOCKED:
				setKeepLocked(KEEP_LOCKED_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__BALUN:
				setBalun(BALUN_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__DC_BLOCK:
				setDcBlock(DC_BLOCK_EDEFAULT);
				return;
			case DesignPackage.PART_RULES__DC_GROUND:
				setDcGround(DC_GROUND_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case DesignPackage.PART_RULES__INDUCTOR_Q:
				return inductorQ != INDUCTOR_Q_EDEFAULT;
			case DesignPackage.PART_RULES__CAPACITOR_Q:
				return capacitorQ != CAPACITOR_Q_EDEFAULT;
			case DesignPackage.PART_RULES__INDUCTOR_LOSS_FREQUENCY:
				return inductorLossFrequency != INDUCTOR_LOSS_FREQUENCY_EDEFAULT;
			case DesignPackage.PART_RULES__CAPACITOR_LOSS_FREQUENCY:
				return capacitorLossFrequency != CAPACITOR_LOSS_FREQUENCY_EDEFAULT;
			case DesignPackage.PART_RULES__INDUCTOR_ESR:
				return inductorEsr != INDUCTOR_ESR_EDEFAULT;
			case DesignPackage.PART_RULES__CAPACITOR_ESR:
				return capacitorEsr != CAPACITOR_ESR_EDEFAULT;
			case DesignPackage.PART_RULES__LEAST_INDUCTANCE:
				return leastInductance != LEAST_INDUCTANCE_EDEFAULT;
			case DesignPackage.PART_RULES__LEAST_CAPACITANCE:
				return leastCapacitance != LEAST_CAPACITANCE_EDEFAULT;
			case DesignPackage.PART_RULES__MOST_INDUCTANCE:
				return mostInductance != MOST_INDUCTANCE_EDEFAULT;
			case DesignPackage.PART_RULES__MOST_CAPACITANCE:
				return mostCapacitance != MOST_CAPACITANCE_EDEFAULT;
			case DesignPackage.PART_RULES__CATALOG:
				return catalog != null;
			case DesignPackage.PART_RULES__TRANSFORMER:
				return transformer != TRANSFORMER_EDEFAULT;
			case DesignPackage.PART_RULES__TRAPS:
				return traps != TRAPS_EDEFAULT;
			case DesignPackage.PART_RULES__LINES:
				return lines != LINES_EDEFAULT;
			case DesignPackage.PART_RULES__COUPLED:
				return coupled != COUPLED_EDEFAULT;
			case DesignPackage.PART_RULES__MOST_COUPLING:
				return mostCoupling != MOST_COUPLING_EDEFAULT;
			case DesignPackage.PART_RULES__KEEP_LOCKED:
				return keepLocked != KEEP_LOCKED_EDEFAULT;
			case DesignPackage.PART_RULES__BALUN:
				return balun != BALUN_EDEFAULT;
			case DesignPackage.PART_RULES__DC_BLOCK:
				return dcBlock != DC_BLOCK_EDEFAULT;
			case DesignPackage.PART_RULES__DC_GROUND:
				return dcGround != DC_GROUND_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (inductorQ: ");
		result.append(inductorQ);
		result.append(", capacitorQ: ");
		result.append(capacitorQ);
		result.append(", inductorLossFrequency: ");
		result.append(inductorLossFrequency);
		result.append(", capacitorLossFrequency: ");
		result.append(capacitorLossFrequency);
		result.append(", inductorEsr: ");
		result.append(inductorEsr);
		result.append(", capacitorEsr: ");
		result.append(capacitorEsr);
		result.append(", leastInductance: ");
		result.append(leastInductance);
		result.append(", leastCapacitance: ");
		result.append(leastCapacitance);
		result.append(", mostInductance: ");
		result.append(mostInductance);
		result.append(", mostCapacitance: ");
		result.append(mostCapacitance);
		result.append(", transformer: ");
		result.append(transformer);
		result.append(", traps: ");
		result.append(traps);
		result.append(", lines: ");
		result.append(lines);
		result.append(", coupled: ");
		result.append(coupled);
		result.append(", mostCoupling: ");
		result.append(mostCoupling);
		result.append(", keepLocked: ");
		result.append(keepLocked);
		result.append(", balun: ");
		result.append(balun);
		result.append(", dcBlock: ");
		result.append(dcBlock);
		result.append(", dcGround: ");
		result.append(dcGround);
		result.append(')');
		return result.toString();
	}

} //PartRulesImpl
