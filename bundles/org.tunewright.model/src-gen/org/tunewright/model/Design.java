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
 *   <li>{@link org.tunewright.model.Design#getAuthor <em>Author</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.tunewright.model.Design#isUnfinished <em>Unfinished</em>}</li>
 *   <li>{@link org.tunewright.model.Design#isBalanced <em>Balanced</em>}</li>
 *   <li>{@link org.tunewright.model.Design#isLot <em>Lot</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getMarkers <em>Markers</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getGoal <em>Goal</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getSource <em>Source</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getKit <em>Kit</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getStandardValues <em>Standard Values</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getRules <em>Rules</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getStudy <em>Study</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getBoard <em>Board</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getElements <em>Elements</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getPortExtension <em>Port Extension</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getStates <em>States</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getMadeBy <em>Made By</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getPins <em>Pins</em>}</li>
 *   <li>{@link org.tunewright.model.Design#getCopies <em>Copies</em>}</li>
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
	 * Returns the value of the '<em><b>Author</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Author</em>' attribute.
	 * @see #setAuthor(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_Author()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='Who signs the report' label='Author'"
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

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.tunewright.model.DesignPackage#getDesign_Notes()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='Why it is as it is. The schematic and the report show it.' label='Notes'"
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Unfinished</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unfinished</em>' attribute.
	 * @see #setUnfinished(boolean)
	 * @see org.tunewright.model.DesignPackage#getDesign_Unfinished()
	 * @model annotation="urn:tunewright:field help='It is a step on the way, and is not yet meant to meet its goal. The workbench then shows a miss as no error' label='Unfinished'"
	 * @generated
	 */
	boolean isUnfinished();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#isUnfinished <em>Unfinished</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unfinished</em>' attribute.
	 * @see #isUnfinished()
	 * @generated
	 */
	void setUnfinished(boolean value);

	/**
	 * Returns the value of the '<em><b>Balanced</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Balanced</em>' attribute.
	 * @see #setBalanced(boolean)
	 * @see org.tunewright.model.DesignPackage#getDesign_Balanced()
	 * @model annotation="urn:tunewright:field help='The load and the source are differential. The network is one leg, which is mirrored about ground' label='Balanced'"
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
	 * @generated
	 */
	EList<Double> getMarkers();

	/**
	 * Returns the value of the '<em><b>Goal</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Goal</em>' containment reference.
	 * @see #setGoal(Specification)
	 * @see org.tunewright.model.DesignPackage#getDesign_Goal()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Specification getGoal();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getGoal <em>Goal</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Goal</em>' containment reference.
	 * @see #getGoal()
	 * @generated
	 */
	void setGoal(Specification value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source</em>' containment reference.
	 * @see #setSource(Radio)
	 * @see org.tunewright.model.DesignPackage#getDesign_Source()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Radio getSource();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getSource <em>Source</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' containment reference.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(Radio value);

	/**
	 * Returns the value of the '<em><b>Kit</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kit</em>' containment reference.
	 * @see #setKit(KitChoice)
	 * @see org.tunewright.model.DesignPackage#getDesign_Kit()
	 * @model containment="true"
	 *        annotation="urn:tunewright:field help='What the recommendation builds from: a kit such as murata-0402, wound, printed or RG-213, or a list of part numbers or a folder of .s2p files from the design\'s folder.' label='Kit'"
	 * @generated
	 */
	KitChoice getKit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getKit <em>Kit</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kit</em>' containment reference.
	 * @see #getKit()
	 * @generated
	 */
	void setKit(KitChoice value);

	/**
	 * Returns the value of the '<em><b>Standard Values</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The values that parts may have; none for any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standard Values</em>' containment reference.
	 * @see #setStandardValues(ValueSet)
	 * @see org.tunewright.model.DesignPackage#getDesign_StandardValues()
	 * @model containment="true"
	 *        annotation="urn:tunewright:field help='A series such as E24, or the values in your drawer.' label='Standard values'"
	 * @generated
	 */
	ValueSet getStandardValues();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getStandardValues <em>Standard Values</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standard Values</em>' containment reference.
	 * @see #getStandardValues()
	 * @generated
	 */
	void setStandardValues(ValueSet value);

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
	 * Returns the value of the '<em><b>Board</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Board</em>' containment reference.
	 * @see #setBoard(Assembly)
	 * @see org.tunewright.model.DesignPackage#getDesign_Board()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Assembly getBoard();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getBoard <em>Board</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Board</em>' containment reference.
	 * @see #getBoard()
	 * @generated
	 */
	void setBoard(Assembly value);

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
	 * Returns the value of the '<em><b>States</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.Antenna}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Further states of the antenna, which the network must serve too.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>States</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_States()
	 * @model containment="true"
	 * @generated
	 */
	EList<Antenna> getStates();

	/**
	 * Returns the value of the '<em><b>Made By</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What proposed its network; none for one that was drawn by hand.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Made By</em>' containment reference.
	 * @see #setMadeBy(Provenance)
	 * @see org.tunewright.model.DesignPackage#getDesign_MadeBy()
	 * @model containment="true"
	 * @generated
	 */
	Provenance getMadeBy();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Design#getMadeBy <em>Made By</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Made By</em>' containment reference.
	 * @see #getMadeBy()
	 * @generated
	 */
	void setMadeBy(Provenance value);

	/**
	 * Returns the value of the '<em><b>Pins</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.PinnedNetwork}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Other networks for the same antenna, kept for comparison.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pins</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_Pins()
	 * @model containment="true"
	 * @generated
	 */
	EList<PinnedNetwork> getPins();

	/**
	 * Returns the value of the '<em><b>Copies</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.DataCopy}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In a file, the tables of all its objects, which stand last so that the rest can be read. An open design has none here.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Copies</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDesign_Copies()
	 * @model containment="true"
	 * @generated
	 */
	EList<DataCopy> getCopies();

} // Design
