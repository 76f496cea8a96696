/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Data Copy</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A table of the design as a file holds it: one line.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.DataCopy#getOf <em>Of</em>}</li>
 *   <li>{@link org.tunewright.model.DataCopy#isScattering <em>Scattering</em>}</li>
 *   <li>{@link org.tunewright.model.DataCopy#getTable <em>Table</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getDataCopy()
 * @model
 * @generated
 */
public interface DataCopy extends EObject {
	/**
	 * Returns the value of the '<em><b>Of</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whose table it is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Of</em>' reference.
	 * @see #setOf(Sampled)
	 * @see org.tunewright.model.DesignPackage#getDataCopy_Of()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Sampled getOf();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DataCopy#getOf <em>Of</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Of</em>' reference.
	 * @see #getOf()
	 * @generated
	 */
	void setOf(Sampled value);

	/**
	 * Returns the value of the '<em><b>Scattering</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it is the S-parameters of an antenna, and not its samples.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scattering</em>' attribute.
	 * @see #setScattering(boolean)
	 * @see org.tunewright.model.DesignPackage#getDataCopy_Scattering()
	 * @model
	 * @generated
	 */
	boolean isScattering();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DataCopy#isScattering <em>Scattering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scattering</em>' attribute.
	 * @see #isScattering()
	 * @generated
	 */
	void setScattering(boolean value);

	/**
	 * Returns the value of the '<em><b>Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Table</em>' attribute.
	 * @see #setTable(SampleTable)
	 * @see org.tunewright.model.DesignPackage#getDataCopy_Table()
	 * @model dataType="org.tunewright.model.SampleTable" required="true"
	 * @generated
	 */
	SampleTable getTable();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DataCopy#getTable <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table</em>' attribute.
	 * @see #getTable()
	 * @generated
	 */
	void setTable(SampleTable value);

} // DataCopy
