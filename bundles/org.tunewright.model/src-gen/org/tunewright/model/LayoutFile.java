/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Layout File</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A link to a KiCad board, and what it said when it was last read.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.LayoutFile#getFile <em>File</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getRadio <em>Radio</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getItems <em>Items</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getChipSize <em>Chip Size</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getWay <em>Way</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#isEndsAtChip <em>Ends At Chip</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#isSourceIsPin <em>Source Is Pin</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getLayoutFile()
 * @model annotation="urn:tunewright:format since='4'"
 * @generated
 */
public interface LayoutFile extends EObject {
	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A path from the design's folder, with forward slashes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_File()
	 * @model default=""
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Antenna</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The reference at which the way starts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Antenna</em>' attribute.
	 * @see #setAntenna(String)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_Antenna()
	 * @model default=""
	 * @generated
	 */
	String getAntenna();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getAntenna <em>Antenna</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Antenna</em>' attribute.
	 * @see #getAntenna()
	 * @generated
	 */
	void setAntenna(String value);

	/**
	 * Returns the value of the '<em><b>Radio</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The reference at which it ends.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radio</em>' attribute.
	 * @see #setRadio(String)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_Radio()
	 * @model default=""
	 * @generated
	 */
	String getRadio();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getRadio <em>Radio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radio</em>' attribute.
	 * @see #getRadio()
	 * @generated
	 */
	void setRadio(String value);

	/**
	 * Returns the value of the '<em><b>Items</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The way, as a board is typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Items</em>' attribute.
	 * @see #setItems(String)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_Items()
	 * @model default=""
	 * @generated
	 */
	String getItems();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getItems <em>Items</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Items</em>' attribute.
	 * @see #getItems()
	 * @generated
	 */
	void setItems(String value);

	/**
	 * Returns the value of the '<em><b>Pcb</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The cross-section, likewise.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pcb</em>' attribute.
	 * @see #setPcb(String)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_Pcb()
	 * @model default=""
	 * @generated
	 */
	String getPcb();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getPcb <em>Pcb</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pcb</em>' attribute.
	 * @see #getPcb()
	 * @generated
	 */
	void setPcb(String value);

	/**
	 * Returns the value of the '<em><b>Chip Size</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The package of the footprints.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Chip Size</em>' attribute.
	 * @see #setChipSize(String)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_ChipSize()
	 * @model default=""
	 * @generated
	 */
	String getChipSize();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getChipSize <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Chip Size</em>' attribute.
	 * @see #getChipSize()
	 * @generated
	 */
	void setChipSize(String value);

	/**
	 * Returns the value of the '<em><b>Way</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.BoardItem}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tracks and the footprints as they are drawn, from the antenna on.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Way</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_Way()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='5'"
	 * @generated
	 */
	EList<BoardItem> getWay();

	/**
	 * Returns the value of the '<em><b>Ends At Chip</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the way ends at a chip, and not at a connector.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ends At Chip</em>' attribute.
	 * @see #setEndsAtChip(boolean)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_EndsAtChip()
	 * @model annotation="urn:tunewright:format since='5'"
	 * @generated
	 */
	boolean isEndsAtChip();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#isEndsAtChip <em>Ends At Chip</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ends At Chip</em>' attribute.
	 * @see #isEndsAtChip()
	 * @generated
	 */
	void setEndsAtChip(boolean value);

	/**
	 * Returns the value of the '<em><b>Source Is Pin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the design's source is the radio's pin, so that the radio's own network is in the circuit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Is Pin</em>' attribute.
	 * @see #setSourceIsPin(boolean)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_SourceIsPin()
	 * @model annotation="urn:tunewright:format since='5'"
	 * @generated
	 */
	boolean isSourceIsPin();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#isSourceIsPin <em>Source Is Pin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Is Pin</em>' attribute.
	 * @see #isSourceIsPin()
	 * @generated
	 */
	void setSourceIsPin(boolean value);

} // LayoutFile
