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
 *   <li>{@link org.tunewright.model.SweepAntenna#getPort <em>Port</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getFrequencyUnit <em>Frequency Unit</em>}</li>
 *   <li>{@link org.tunewright.model.SweepAntenna#getReference <em>Reference</em>}</li>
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
public interface SweepAntenna extends Antenna, Linked, Sampled {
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
	 * Returns the value of the '<em><b>Columns</b></em>' attribute list.
	 * The list contents are of type {@link org.tunewright.model.ColumnKind}.
	 * The literals are from the enumeration {@link org.tunewright.model.ColumnKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The columns of a table without a clear header.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Columns</em>' attribute list.
	 * @see org.tunewright.model.ColumnKind
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Columns()
	 * @model unique="false"
	 * @generated
	 */
	EList<ColumnKind> getColumns();

	/**
	 * Returns the value of the '<em><b>Frequency Unit</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.FrequencyUnit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frequency Unit</em>' attribute.
	 * @see org.tunewright.model.FrequencyUnit
	 * @see #setFrequencyUnit(FrequencyUnit)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_FrequencyUnit()
	 * @model
	 * @generated
	 */
	FrequencyUnit getFrequencyUnit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getFrequencyUnit <em>Frequency Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frequency Unit</em>' attribute.
	 * @see org.tunewright.model.FrequencyUnit
	 * @see #getFrequencyUnit()
	 * @generated
	 */
	void setFrequencyUnit(FrequencyUnit value);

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
	 * Returns the value of the '<em><b>Scattering</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a design with feeds: the S-parameters at 50 ohms. A row has its frequency, and then the real and the imaginary part of each entry of the matrix, row by row.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scattering</em>' attribute.
	 * @see #setScattering(SampleTable)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_Scattering()
	 * @model dataType="org.tunewright.model.SampleTable" transient="true"
	 * @generated
	 */
	SampleTable getScattering();

	/**
	 * Sets the value of the '{@link org.tunewright.model.SweepAntenna#getScattering <em>Scattering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scattering</em>' attribute.
	 * @see #getScattering()
	 * @generated
	 */
	void setScattering(SampleTable value);

	/**
	 * Returns the value of the '<em><b>Restore Sign</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Restore Sign</em>' attribute.
	 * @see #setRestoreSign(boolean)
	 * @see org.tunewright.model.DesignPackage#getSweepAntenna_RestoreSign()
	 * @model annotation="urn:tunewright:field help='For an analyser that gives only the size of the reactance. Its sign is then taken from how it changes with frequency.' label='Restore the sign of X'"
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
	 * @model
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
