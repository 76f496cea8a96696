/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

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
 *   <li>{@link org.tunewright.model.LayoutFile#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getRadio <em>Radio</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getChipSize <em>Chip Size</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getWay <em>Way</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#isEndsAtChip <em>Ends At Chip</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#isSourceIsPin <em>Source Is Pin</em>}</li>
 *   <li>{@link org.tunewright.model.LayoutFile#getBiases <em>Biases</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getLayoutFile()
 * @model
 * @generated
 */
public interface LayoutFile extends Linked {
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
	 * Returns the value of the '<em><b>Pcb</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The cross-section that it gives.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pcb</em>' containment reference.
	 * @see #setPcb(CrossSection)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_Pcb()
	 * @model containment="true" required="true"
	 * @generated
	 */
	CrossSection getPcb();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getPcb <em>Pcb</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pcb</em>' containment reference.
	 * @see #getPcb()
	 * @generated
	 */
	void setPcb(CrossSection value);

	/**
	 * Returns the value of the '<em><b>Chip Size</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.FootprintSize}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The size of chips that is nearest to most of its footprints.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Chip Size</em>' attribute.
	 * @see org.tunewright.model.FootprintSize
	 * @see #setChipSize(FootprintSize)
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_ChipSize()
	 * @model
	 * @generated
	 */
	FootprintSize getChipSize();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LayoutFile#getChipSize <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Chip Size</em>' attribute.
	 * @see org.tunewright.model.FootprintSize
	 * @see #getChipSize()
	 * @generated
	 */
	void setChipSize(FootprintSize value);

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
	 * @model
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
	 * @model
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

	/**
	 * Returns the value of the '<em><b>Biases</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.DrawnBias}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chokes that bring a supply onto the way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Biases</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getLayoutFile_Biases()
	 * @model containment="true"
	 * @generated
	 */
	EList<DrawnBias> getBiases();

} // LayoutFile
