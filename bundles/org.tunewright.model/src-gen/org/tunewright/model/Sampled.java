/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sampled</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Whatever holds a copy of data, so that the design opens without their file or their plug-in.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Sampled#getSamples <em>Samples</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getSampled()
 * @model abstract="true"
 * @generated
 */
public interface Sampled extends EObject {
	/**
	 * Returns the value of the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A row for each frequency in hertz: with resistance and reactance, with an efficiency, or with the S-parameters at 50 ohms.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Samples</em>' attribute.
	 * @see #setSamples(SampleTable)
	 * @see org.tunewright.model.DesignPackage#getSampled_Samples()
	 * @model dataType="org.tunewright.model.SampleTable" transient="true"
	 * @generated
	 */
	SampleTable getSamples();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Sampled#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Samples</em>' attribute.
	 * @see #getSamples()
	 * @generated
	 */
	void setSamples(SampleTable value);

} // Sampled
