/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Efficiency Data</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The radiation efficiency of an antenna: a link to its file, and a copy of what that held.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.EfficiencyData#getFile <em>File</em>}</li>
 *   <li>{@link org.tunewright.model.EfficiencyData#getFrequencies <em>Frequencies</em>}</li>
 *   <li>{@link org.tunewright.model.EfficiencyData#getFractions <em>Fractions</em>}</li>
 *   <li>{@link org.tunewright.model.EfficiencyData#getColumn <em>Column</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getEfficiencyData()
 * @model annotation="urn:tunewright:format since='3'"
 * @generated
 */
public interface EfficiencyData extends EObject {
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
	 * @see org.tunewright.model.DesignPackage#getEfficiencyData_File()
	 * @model default=""
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.tunewright.model.EfficiencyData#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Frequencies</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In hertz, rising.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frequencies</em>' attribute list.
	 * @see org.tunewright.model.DesignPackage#getEfficiencyData_Frequencies()
	 * @model unique="false"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	EList<Double> getFrequencies();

	/**
	 * Returns the value of the '<em><b>Fractions</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From 0 to 1, one for each frequency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fractions</em>' attribute list.
	 * @see org.tunewright.model.DesignPackage#getEfficiencyData_Fractions()
	 * @model unique="false"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	EList<Double> getFractions();

	/**
	 * Returns the value of the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which of the efficiencies in a file with one for each state, from 1; 0 if the file has one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Column</em>' attribute.
	 * @see #setColumn(int)
	 * @see org.tunewright.model.DesignPackage#getEfficiencyData_Column()
	 * @model annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	int getColumn();

	/**
	 * Sets the value of the '{@link org.tunewright.model.EfficiencyData#getColumn <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Column</em>' attribute.
	 * @see #getColumn()
	 * @generated
	 */
	void setColumn(int value);

} // EfficiencyData
