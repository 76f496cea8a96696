/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sweep Antenna</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A measured or simulated impedance.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.SweepAntenna#getFile <em>File</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getPort <em>Port</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getFrequencyUnit <em>Frequency Unit</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getReference <em>Reference</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getScattering <em>Scattering</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#isRestoreSign <em>Restore Sign</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#isReferenceGiven <em>Reference Given</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getLoad <em>Load</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getSweepAntenna()
 * @model
 * @generated
 */
public interface SweepAntenna extends Antenna {
	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The path from the folder of the design, with forward slashes; empty for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_File()
	 * @model default=""
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Port</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Port</em>' attribute.
	 * @see #setPort(int)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Port()
	 * @model default="1"
	 * @generated
	 */
	int getPort();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getPort <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Port</em>' attribute.
	 * @see #getPort()
	 * @generated
	 */
	void setPort(int value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The columns of a table without a clear header, such as f,r,x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(String)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Columns()
	 * @model default=""
	 * @generated
	 */
	String getColumns();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(String value);

	/**
	 * Returns the value of the '<em><b>Frequency Unit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frequency Unit</em>' attribute.
	 * @see #setFrequencyUnit(String)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_FrequencyUnit()
	 * @model default=""
	 * @generated
	 */
	String getFrequencyUnit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getFrequencyUnit <em>Frequency Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frequency Unit</em>' attribute.
	 * @see #getFrequencyUnit()
	 * @generated
	 */
	void setFrequencyUnit(String value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * The default value is <code>"50"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(double)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Reference()
	 * @model default="50"
	 * @generated
	 */
	double getReference();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' attribute.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(double value);

	/**
	 * Returns the value of the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sweep as last read, so that the design opens without its file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Samples</em>' attribute.
	 * @see #setSamples(SampleTable)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Samples()
	 * @model dataType="org.tunewright.model.SampleTable"
	 *        extendedMetaData="kind='element'"
	 * @generated
	 */
	SampleTable getSamples();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Samples</em>' attribute.
	 * @see #getSamples()
	 * @generated
	 */
	void setSamples(SampleTable value);

	/**
	 * Returns the value of the '<em><b>Scattering</b></em>' attribute list.
	 * The list contents are of type {@link org.tunewright.model.io.SampleTable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a design with feeds: the S-parameters at 50 ohms, row by row, each as frequency, real part and imaginary part.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scattering</em>' attribute list.
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Scattering()
	 * @model unique="false" dataType="org.tunewright.model.SampleTable"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	EList<SampleTable> getScattering();

	/**
	 * Returns the value of the '<em><b>Restore Sign</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Restore Sign</em>' attribute.
	 * @see #setRestoreSign(boolean)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_RestoreSign()
	 * @model annotation="urn:tunewright:field help='For an analyser that gives only the size of the reactance. Its sign is then taken from how it changes with frequency.' label='Restore the sign of X'"
	 *        annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	boolean isRestoreSign();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#isRestoreSign <em>Restore Sign</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Restore Sign</em>' attribute.
	 * @see #isRestoreSign()
	 * @generated
	 */
	void setRestoreSign(boolean value);

	/**
	 * Returns the value of the '<em><b>Reference Given</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a reference of 50 ohms is the user's word, which normalised and differential data need.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference Given</em>' attribute.
	 * @see #setReferenceGiven(boolean)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_ReferenceGiven()
	 * @model annotation="urn:tunewright:format since='3'"
	 * @generated
	 */
	boolean isReferenceGiven();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#isReferenceGiven <em>Reference Given</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference Given</em>' attribute.
	 * @see #isReferenceGiven()
	 * @generated
	 */
	void setReferenceGiven(boolean value);

	/**
	 * Returns the value of the '<em><b>Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a layout: the antenna at its load port.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Load</em>' containment reference.
	 * @see #setLoad(SweepAntenna)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Load()
	 * @model containment="true"
	 *        annotation="urn:tunewright:format since='4'"
	 * @generated
	 */
	SweepAntenna getLoad();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getLoad <em>Load</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load</em>' containment reference.
	 * @see #getLoad()
	 * @generated
	 */
	void setLoad(SweepAntenna value);

} // SweepAntenna
