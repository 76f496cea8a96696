/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Two Port Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A two-port, with port 1 towards the source: a link to its file, and a copy of what that held.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.TwoPortItem#getFile <em>File</em>}</li>
 *   <li>{@link org.tunewright.model.TwoPortItem#getScattering <em>Scattering</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getTwoPortItem()
 * @model annotation="urn:tunewright:format since='4'"
 * @generated
 */
public interface TwoPortItem extends BoardItem {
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
	 * @see org.tunewright.model.DesignPackage#getTwoPortItem_File()
	 * @model default=""
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TwoPortItem#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Scattering</b></em>' attribute list.
	 * The list contents are of type {@link org.tunewright.model.io.SampleTable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The S-parameters at 50 ohms, row by row, each as frequency, real part and imaginary part.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scattering</em>' attribute list.
	 * @see org.tunewright.model.DesignPackage#getTwoPortItem_Scattering()
	 * @model unique="false" dataType="org.tunewright.model.SampleTable"
	 * @generated
	 */
	EList<SampleTable> getScattering();

} // TwoPortItem
