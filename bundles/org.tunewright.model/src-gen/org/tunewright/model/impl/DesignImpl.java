/**
 */
package org.tunewright.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.tunewright.model.Antenna;
import org.tunewright.model.Assembly;
import org.tunewright.model.DataCopy;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Element;
import org.tunewright.model.KitChoice;
import org.tunewright.model.PartRules;
import org.tunewright.model.PinnedNetwork;
import org.tunewright.model.PortExtension;
import org.tunewright.model.Provenance;
import org.tunewright.model.Radio;
import org.tunewright.model.Specification;
import org.tunewright.model.ToleranceStudy;
import org.tunewright.model.ValueSet;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getAuthor <em>Author</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#isUnfinished <em>Unfinished</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#isBalanced <em>Balanced</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#isLot <em>Lot</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getMarkers <em>Markers</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getGoal <em>Goal</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getKit <em>Kit</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getStandardValues <em>Standard Values</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getRules <em>Rules</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getStudy <em>Study</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getBoard <em>Board</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getElements <em>Elements</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getPortExtension <em>Port Extension</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getStates <em>States</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getMadeBy <em>Made By</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getPins <em>Pins</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getCopies <em>Copies</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignImpl extends MinimalEObjectImpl.Container implements Design {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getAuthor() <em>Author</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAuthor()
	 * @generated
	 * @ordered
	 */
	protected static final String AUTHOR_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getAuthor() <em>Author</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAuthor()
	 * @generated
	 * @ordered
	 */
	protected String author = AUTHOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The default value of the '{@link #isUnfinished() <em>Unfinished</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isUnfinished()
	 * @generated
	 * @ordered
	 */
	protected static final boolean UNFINISHED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isUnfinished() <em>Unfinished</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isUnfinished()
	 * @generated
	 * @ordered
	 */
	protected boolean unfinished = UNFINISHED_EDEFAULT;

	/**
	 * The default value of the '{@link #isBalanced() <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalanced()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BALANCED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBalanced() <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalanced()
	 * @generated
	 * @ordered
	 */
	protected boolean balanced = BALANCED_EDEFAULT;

	/**
	 * The default value of the '{@link #isLot() <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLot()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LOT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLot() <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLot()
	 * @generated
	 * @ordered
	 */
	protected boolean lot = LOT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getMarkers() <em>Markers</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMarkers()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> markers;

	/**
	 * The cached value of the '{@link #getGoal() <em>Goal</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGoal()
	 * @generated
	 * @ordered
	 */
	protected Specification goal;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected Radio source;

	/**
	 * The cached value of the '{@link #getKit() <em>Kit</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKit()
	 * @generated
	 * @ordered
	 */
	protected KitChoice kit;

	/**
	 * The cached value of the '{@link #getStandardValues() <em>Standard Values</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardValues()
	 * @generated
	 * @ordered
	 */
	protected ValueSet standardValues;

	/**
	 * The cached value of the '{@link #getRules() <em>Rules</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected PartRules rules;

	/**
	 * The cached value of the '{@link #getStudy() <em>Study</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStudy()
	 * @generated
	 * @ordered
	 */
	protected ToleranceStudy study;

	/**
	 * The cached value of the '{@link #getBoard() <em>Board</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoard()
	 * @generated
	 * @ordered
	 */
	protected Assembly board;

	/**
	 * The cached value of the '{@link #getElements() <em>Elements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElements()
	 * @generated
	 * @ordered
	 */
	protected EList<Element> elements;

	/**
	 * The cached value of the '{@link #getPortExtension() <em>Port Extension</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortExtension()
	 * @generated
	 * @ordered
	 */
	protected PortExtension portExtension;

	/**
	 * The cached value of the '{@link #getAntenna() <em>Antenna</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAntenna()
	 * @generated
	 * @ordered
	 */
	protected Antenna antenna;

	/**
	 * The cached value of the '{@link #getStates() <em>States</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStates()
	 * @generated
	 * @ordered
	 */
	protected EList<Antenna> states;

	/**
	 * The cached value of the '{@link #getMadeBy() <em>Made By</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMadeBy()
	 * @generated
	 * @ordered
	 */
	protected Provenance madeBy;

	/**
	 * The cached value of the '{@link #getPins() <em>Pins</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPins()
	 * @generated
	 * @ordered
	 */
	protected EList<PinnedNetwork> pins;

	/**
	 * The cached value of the '{@link #getCopies() <em>Copies</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCopies()
	 * @generated
	 * @ordered
	 */
	protected EList<DataCopy> copies;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAuthor() {
		return author;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAuthor(String newAuthor) {
		String oldAuthor = author;
		author = newAuthor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__AUTHOR, oldAuthor, author));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isUnfinished() {
		return unfinished;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnfinished(boolean newUnfinished) {
		boolean oldUnfinished = unfinished;
		unfinished = newUnfinished;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__UNFINISHED, oldUnfinished, unfinished));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBalanced() {
		return balanced;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBalanced(boolean newBalanced) {
		boolean oldBalanced = balanced;
		balanced = newBalanced;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__BALANCED, oldBalanced, balanced));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLot() {
		return lot;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLot(boolean newLot) {
		boolean oldLot = lot;
		lot = newLot;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__LOT, oldLot, lot));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getMarkers() {
		if (markers == null) {
			markers = new EDataTypeEList<Double>(Double.class, this, DesignPackage.DESIGN__MARKERS);
		}
		return markers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Specification getGoal() {
		return goal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetGoal(Specification newGoal, NotificationChain msgs) {
		Specification oldGoal = goal;
		goal = newGoal;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__GOAL, oldGoal, newGoal);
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
	public void setGoal(Specification newGoal) {
		if (newGoal != goal) {
			NotificationChain msgs = null;
			if (goal != null)
				msgs = ((InternalEObject)goal).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__GOAL, null, msgs);
			if (newGoal != null)
				msgs = ((InternalEObject)newGoal).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__GOAL, null, msgs);
			msgs = basicSetGoal(newGoal, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__GOAL, newGoal, newGoal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Radio getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSource(Radio newSource, NotificationChain msgs) {
		Radio oldSource = source;
		source = newSource;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SOURCE, oldSource, newSource);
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
	public void setSource(Radio newSource) {
		if (newSource != source) {
			NotificationChain msgs = null;
			if (source != null)
				msgs = ((InternalEObject)source).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__SOURCE, null, msgs);
			if (newSource != null)
				msgs = ((InternalEObject)newSource).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__SOURCE, null, msgs);
			msgs = basicSetSource(newSource, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SOURCE, newSource, newSource));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public KitChoice getKit() {
		return kit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetKit(KitChoice newKit, NotificationChain msgs) {
		KitChoice oldKit = kit;
		kit = newKit;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__KIT, oldKit, newKit);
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
	public void setKit(KitChoice newKit) {
		if (newKit != kit) {
			NotificationChain msgs = null;
			if (kit != null)
				msgs = ((InternalEObject)kit).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__KIT, null, msgs);
			if (newKit != null)
				msgs = ((InternalEObject)newKit).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__KIT, null, msgs);
			msgs = basicSetKit(newKit, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__KIT, newKit, newKit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ValueSet getStandardValues() {
		return standardValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetStandardValues(ValueSet newStandardValues, NotificationChain msgs) {
		ValueSet oldStandardValues = standardValues;
		standardValues = newStandardValues;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__STANDARD_VALUES, oldStandardValues, newStandardValues);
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
	public void setStandardValues(ValueSet newStandardValues) {
		if (newStandardValues != standardValues) {
			NotificationChain msgs = null;
			if (standardValues != null)
				msgs = ((InternalEObject)standardValues).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__STANDARD_VALUES, null, msgs);
			if (newStandardValues != null)
				msgs = ((InternalEObject)newStandardValues).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__STANDARD_VALUES, null, msgs);
			msgs = basicSetStandardValues(newStandardValues, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__STANDARD_VALUES, newStandardValues, newStandardValues));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PartRules getRules() {
		return rules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRules(PartRules newRules, NotificationChain msgs) {
		PartRules oldRules = rules;
		rules = newRules;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__RULES, oldRules, newRules);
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
	public void setRules(PartRules newRules) {
		if (newRules != rules) {
			NotificationChain msgs = null;
			if (rules != null)
				msgs = ((InternalEObject)rules).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__RULES, null, msgs);
			if (newRules != null)
				msgs = ((InternalEObject)newRules).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__RULES, null, msgs);
			msgs = basicSetRules(newRules, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__RULES, newRules, newRules));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ToleranceStudy getStudy() {
		return study;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetStudy(ToleranceStudy newStudy, NotificationChain msgs) {
		ToleranceStudy oldStudy = study;
		study = newStudy;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__STUDY, oldStudy, newStudy);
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
	public void setStudy(ToleranceStudy newStudy) {
		if (newStudy != study) {
			NotificationChain msgs = null;
			if (study != null)
				msgs = ((InternalEObject)study).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__STUDY, null, msgs);
			if (newStudy != null)
				msgs = ((InternalEObject)newStudy).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__STUDY, null, msgs);
			msgs = basicSetStudy(newStudy, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__STUDY, newStudy, newStudy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Assembly getBoard() {
		return board;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBoard(Assembly newBoard, NotificationChain msgs) {
		Assembly oldBoard = board;
		board = newBoard;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__BOARD, oldBoard, newBoard);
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
	public void setBoard(Assembly newBoard) {
		if (newBoard != board) {
			NotificationChain msgs = null;
			if (board != null)
				msgs = ((InternalEObject)board).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__BOARD, null, msgs);
			if (newBoard != null)
				msgs = ((InternalEObject)newBoard).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__BOARD, null, msgs);
			msgs = basicSetBoard(newBoard, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__BOARD, newBoard, newBoard));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Element> getElements() {
		if (elements == null) {
			elements = new EObjectContainmentEList<Element>(Element.class, this, DesignPackage.DESIGN__ELEMENTS);
		}
		return elements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PortExtension getPortExtension() {
		return portExtension;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPortExtension(PortExtension newPortExtension, NotificationChain msgs) {
		PortExtension oldPortExtension = portExtension;
		portExtension = newPortExtension;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__PORT_EXTENSION, oldPortExtension, newPortExtension);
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
	public void setPortExtension(PortExtension newPortExtension) {
		if (newPortExtension != portExtension) {
			NotificationChain msgs = null;
			if (portExtension != null)
				msgs = ((InternalEObject)portExtension).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__PORT_EXTENSION, null, msgs);
			if (newPortExtension != null)
				msgs = ((InternalEObject)newPortExtension).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__PORT_EXTENSION, null, msgs);
			msgs = basicSetPortExtension(newPortExtension, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__PORT_EXTENSION, newPortExtension, newPortExtension));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Antenna getAntenna() {
		return antenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAntenna(Antenna newAntenna, NotificationChain msgs) {
		Antenna oldAntenna = antenna;
		antenna = newAntenna;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__ANTENNA, oldAntenna, newAntenna);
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
	public void setAntenna(Antenna newAntenna) {
		if (newAntenna != antenna) {
			NotificationChain msgs = null;
			if (antenna != null)
				msgs = ((InternalEObject)antenna).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__ANTENNA, null, msgs);
			if (newAntenna != null)
				msgs = ((InternalEObject)newAntenna).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__ANTENNA, null, msgs);
			msgs = basicSetAntenna(newAntenna, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__ANTENNA, newAntenna, newAntenna));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Antenna> getStates() {
		if (states == null) {
			states = new EObjectContainmentEList<Antenna>(Antenna.class, this, DesignPackage.DESIGN__STATES);
		}
		return states;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Provenance getMadeBy() {
		return madeBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetMadeBy(Provenance newMadeBy, NotificationChain msgs) {
		Provenance oldMadeBy = madeBy;
		madeBy = newMadeBy;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__MADE_BY, oldMadeBy, newMadeBy);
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
	public void setMadeBy(Provenance newMadeBy) {
		if (newMadeBy != madeBy) {
			NotificationChain msgs = null;
			if (madeBy != null)
				msgs = ((InternalEObject)madeBy).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__MADE_BY, null, msgs);
			if (newMadeBy != null)
				msgs = ((InternalEObject)newMadeBy).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__MADE_BY, null, msgs);
			msgs = basicSetMadeBy(newMadeBy, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__MADE_BY, newMadeBy, newMadeBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PinnedNetwork> getPins() {
		if (pins == null) {
			pins = new EObjectContainmentEList<PinnedNetwork>(PinnedNetwork.class, this, DesignPackage.DESIGN__PINS);
		}
		return pins;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DataCopy> getCopies() {
		if (copies == null) {
			copies = new EObjectContainmentEList<DataCopy>(DataCopy.class, this, DesignPackage.DESIGN__COPIES);
		}
		return copies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.DESIGN__GOAL:
				return basicSetGoal(null, msgs);
			case DesignPackage.DESIGN__SOURCE:
				return basicSetSource(null, msgs);
			case DesignPackage.DESIGN__KIT:
				return basicSetKit(null, msgs);
			case DesignPackage.DESIGN__STANDARD_VALUES:
				return basicSetStandardValues(null, msgs);
			case DesignPackage.DESIGN__RULES:
				return basicSetRules(null, msgs);
			case DesignPackage.DESIGN__STUDY:
				return basicSetStudy(null, msgs);
			case DesignPackage.DESIGN__BOARD:
				return basicSetBoard(null, msgs);
			case DesignPackage.DESIGN__ELEMENTS:
				return ((InternalEList<?>)getElements()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__PORT_EXTENSION:
				return basicSetPortExtension(null, msgs);
			case DesignPackage.DESIGN__ANTENNA:
				return basicSetAntenna(null, msgs);
			case DesignPackage.DESIGN__STATES:
				return ((InternalEList<?>)getStates()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__MADE_BY:
				return basicSetMadeBy(null, msgs);
			case DesignPackage.DESIGN__PINS:
				return ((InternalEList<?>)getPins()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__COPIES:
				return ((InternalEList<?>)getCopies()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.DESIGN__NAME:
				return getName();
			case DesignPackage.DESIGN__AUTHOR:
				return getAuthor();
			case DesignPackage.DESIGN__NOTES:
				return getNotes();
			case DesignPackage.DESIGN__UNFINISHED:
				return isUnfinished();
			case DesignPackage.DESIGN__BALANCED:
				return isBalanced();
			case DesignPackage.DESIGN__LOT:
				return isLot();
			case DesignPackage.DESIGN__MARKERS:
				return getMarkers();
			case DesignPackage.DESIGN__GOAL:
				return getGoal();
			case DesignPackage.DESIGN__SOURCE:
				return getSource();
			case DesignPackage.DESIGN__KIT:
				return getKit();
			case DesignPackage.DESIGN__STANDARD_VALUES:
				return getStandardValues();
			case DesignPackage.DESIGN__RULES:
				return getRules();
			case DesignPackage.DESIGN__STUDY:
				return getStudy();
			case DesignPackage.DESIGN__BOARD:
				return getBoard();
			case DesignPackage.DESIGN__ELEMENTS:
				return getElements();
			case DesignPackage.DESIGN__PORT_EXTENSION:
				return getPortExtension();
			case DesignPackage.DESIGN__ANTENNA:
				return getAntenna();
			case DesignPackage.DESIGN__STATES:
				return getStates();
			case DesignPackage.DESIGN__MADE_BY:
				return getMadeBy();
			case DesignPackage.DESIGN__PINS:
				return getPins();
			case DesignPackage.DESIGN__COPIES:
				return getCopies();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DesignPackage.DESIGN__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.DESIGN__AUTHOR:
				setAuthor((String)newValue);
				return;
			case DesignPackage.DESIGN__NOTES:
				setNotes((String)newValue);
				return;
			case DesignPackage.DESIGN__UNFINISHED:
				setUnfinished((Boolean)newValue);
				return;
			case DesignPackage.DESIGN__BALANCED:
				setBalanced((Boolean)newValue);
				return;
			case DesignPackage.DESIGN__LOT:
				setLot((Boolean)newValue);
				return;
			case DesignPackage.DESIGN__MARKERS:
				getMarkers().clear();
				getMarkers().addAll((Collection<? extends Double>)newValue);
				return;
			case DesignPackage.DESIGN__GOAL:
				setGoal((Specification)newValue);
				return;
			case DesignPackage.DESIGN__SOURCE:
				setSource((Radio)newValue);
				return;
			case DesignPackage.DESIGN__KIT:
				setKit((KitChoice)newValue);
				return;
			case DesignPackage.DESIGN__STANDARD_VALUES:
				setStandardValues((ValueSet)newValue);
				return;
			case DesignPackage.DESIGN__RULES:
				setRules((PartRules)newValue);
				return;
			case DesignPackage.DESIGN__STUDY:
				setStudy((ToleranceStudy)newValue);
				return;
			case DesignPackage.DESIGN__BOARD:
				setBoard((Assembly)newValue);
				return;
			case DesignPackage.DESIGN__ELEMENTS:
				getElements().clear();
				getElements().addAll((Collection<? extends Element>)newValue);
				return;
			case DesignPackage.DESIGN__PORT_EXTENSION:
				setPortExtension((PortExtension)newValue);
				return;
			case DesignPackage.DESIGN__ANTENNA:
				setAntenna((Antenna)newValue);
				return;
			case DesignPackage.DESIGN__STATES:
				getStates().clear();
				getStates().addAll((Collection<? extends Antenna>)newValue);
				return;
			case DesignPackage.DESIGN__MADE_BY:
				setMadeBy((Provenance)newValue);
				return;
			case DesignPackage.DESIGN__PINS:
				getPins().clear();
				getPins().addAll((Collection<? extends PinnedNetwork>)newValue);
				return;
			case DesignPackage.DESIGN__COPIES:
				getCopies().clear();
				getCopies().addAll((Collection<? extends DataCopy>)newValue);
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
			case DesignPackage.DESIGN__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.DESIGN__AUTHOR:
				setAuthor(AUTHOR_EDEFAULT);
				return;
			case DesignPackage.DESIGN__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case DesignPackage.DESIGN__UNFINISHED:
				setUnfinished(UNFINISHED_EDEFAULT);
				return;
			case DesignPackage.DESIGN__BALANCED:
				setBalanced(BALANCED_EDEFAULT);
				return;
			case DesignPackage.DESIGN__LOT:
				setLot(LOT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__MARKERS:
				getMarkers().clear();
				return;
			case DesignPackage.DESIGN__GOAL:
				setGoal((Specification)null);
				return;
			case DesignPackage.DESIGN__SOURCE:
				setSource((Radio)null);
				return;
			case DesignPackage.DESIGN__KIT:
				setKit((KitChoice)null);
				return;
			case DesignPackage.DESIGN__STANDARD_VALUES:
				setStandardValues((ValueSet)null);
				return;
			case DesignPackage.DESIGN__RULES:
				setRules((PartRules)null);
				return;
			case DesignPackage.DESIGN__STUDY:
				setStudy((ToleranceStudy)null);
				return;
			case DesignPackage.DESIGN__BOARD:
				setBoard((Assembly)null);
				return;
			case DesignPackage.DESIGN__ELEMENTS:
				getElements().clear();
				return;
			case DesignPackage.DESIGN__PORT_EXTENSION:
				setPortExtension((PortExtension)null);
				return;
			case DesignPackage.DESIGN__ANTENNA:
				setAntenna((Antenna)null);
				return;
			case DesignPackage.DESIGN__STATES:
				getStates().clear();
				return;
			case DesignPackage.DESIGN__MADE_BY:
				setMadeBy((Provenance)null);
				return;
			case DesignPackage.DESIGN__PINS:
				getPins().clear();
				return;
			case DesignPackage.DESIGN__COPIES:
				getCopies().clear();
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
			case DesignPackage.DESIGN__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.DESIGN__AUTHOR:
				return AUTHOR_EDEFAULT == null ? author != null : !AUTHOR_EDEFAULT.equals(author);
			case DesignPackage.DESIGN__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case DesignPackage.DESIGN__UNFINISHED:
				return unfinished != UNFINISHED_EDEFAULT;
			case DesignPackage.DESIGN__BALANCED:
				return balanced != BALANCED_EDEFAULT;
			case DesignPackage.DESIGN__LOT:
				return lot != LOT_EDEFAULT;
			case DesignPackage.DESIGN__MARKERS:
				return markers != null && !markers.isEmpty();
			case DesignPackage.DESIGN__GOAL:
				return goal != null;
			case DesignPackage.DESIGN__SOURCE:
				return source != null;
			case DesignPackage.DESIGN__KIT:
				return kit != null;
			case DesignPackage.DESIGN__STANDARD_VALUES:
				return standardValues != null;
			case DesignPackage.DESIGN__RULES:
				return rules != null;
			case DesignPackage.DESIGN__STUDY:
				return study != null;
			case DesignPackage.DESIGN__BOARD:
				return board != null;
			case DesignPackage.DESIGN__ELEMENTS:
				return elements != null && !elements.isEmpty();
			case DesignPackage.DESIGN__PORT_EXTENSION:
				return portExtension != null;
			case DesignPackage.DESIGN__ANTENNA:
				return antenna != null;
			case DesignPackage.DESIGN__STATES:
				return states != null && !states.isEmpty();
			case DesignPackage.DESIGN__MADE_BY:
				return madeBy != null;
			case DesignPackage.DESIGN__PINS:
				return pins != null && !pins.isEmpty();
			case DesignPackage.DESIGN__COPIES:
				return copies != null && !copies.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", author: ");
		result.append(author);
		result.append(", notes: ");
		result.append(notes);
		result.append(", unfinished: ");
		result.append(unfinished);
		result.append(", balanced: ");
		result.append(balanced);
		result.append(", lot: ");
		result.append(lot);
		result.append(", markers: ");
		result.append(markers);
		result.append(')');
		return result.toString();
	}

} //DesignImpl
