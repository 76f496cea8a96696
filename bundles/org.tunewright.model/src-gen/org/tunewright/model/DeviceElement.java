/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Device Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A two-port with values, of a contributed type. For a plug-in's, its samples are its chain matrix: a row has its frequency, and then the real and the imaginary part of A, B, C and D.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.DeviceElement#getType <em>Type</em>}</li>
 *   <li>{@link org.tunewright.model.DeviceElement#getCounts <em>Counts</em>}</li>
 *   <li>{@link org.tunewright.model.DeviceElement#isTurned <em>Turned</em>}</li>
 *   <li>{@link org.tunewright.model.DeviceElement#getValues <em>Values</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getDeviceElement()
 * @model
 * @generated
 */
public interface DeviceElement extends Element, Sampled {
	/**
	 * Returns the value of the '<em><b>Type</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of its type.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Type</em>' attribute.
	 * @see #setType(String)
	 * @see org.tunewright.model.DesignPackage#getDeviceElement_Type()
	 * @model default=""
	 * @generated
	 */
	String getType();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DeviceElement#getType <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Type</em>' attribute.
	 * @see #getType()
	 * @generated
	 */
	void setType(String value);

	/**
	 * Returns the value of the '<em><b>Counts</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many parts it counts as.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Counts</em>' attribute.
	 * @see #setCounts(int)
	 * @see org.tunewright.model.DesignPackage#getDeviceElement_Counts()
	 * @model default="1"
	 * @generated
	 */
	int getCounts();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DeviceElement#getCounts <em>Counts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Counts</em>' attribute.
	 * @see #getCounts()
	 * @generated
	 */
	void setCounts(int value);

	/**
	 * Returns the value of the '<em><b>Turned</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Turned</em>' attribute.
	 * @see #setTurned(boolean)
	 * @see org.tunewright.model.DesignPackage#getDeviceElement_Turned()
	 * @model annotation="urn:tunewright:field help='Its two sides have changed places: what faces the source as a rule faces the antenna.' label='Turned round'"
	 * @generated
	 */
	boolean isTurned();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DeviceElement#isTurned <em>Turned</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Turned</em>' attribute.
	 * @see #isTurned()
	 * @generated
	 */
	void setTurned(boolean value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.DeviceSetting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One for each value of its type.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getDeviceElement_Values()
	 * @model containment="true"
	 * @generated
	 */
	EList<DeviceSetting> getValues();

} // DeviceElement
