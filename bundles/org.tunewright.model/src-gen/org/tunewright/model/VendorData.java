/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Vendor Data</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A vendor's part, whose data stand for the element's value and parasitics.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.VendorData#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.VendorData#getSamples <em>Samples</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getVendorData()
 * @model
 * @generated
 */
public interface VendorData extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getVendorData_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.VendorData#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The impedance of the part.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Samples</em>' attribute.
	 * @see #setSamples(SampleTable)
	 * @see org.tunewright.model.DesignPackage#getVendorData_Samples()
	 * @model dataType="org.tunewright.model.SampleTable"
	 *        extendedMetaData="kind='element'"
	 * @generated
	 */
	SampleTable getSamples();

	/**
	 * Sets the value of the '{@link org.tunewright.model.VendorData#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Samples</em>' attribute.
	 * @see #getSamples()
	 * @generated
	 */
	void setSamples(SampleTable value);

} // VendorData
