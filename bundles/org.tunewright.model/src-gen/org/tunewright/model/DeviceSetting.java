/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Device Setting</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One value of a two-port: a number, or an inductor or a capacitor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.DeviceSetting#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.DeviceSetting#getValue <em>Value</em>}</li>
 *   <li>{@link org.tunewright.model.DeviceSetting#getPieces <em>Pieces</em>}</li>
 *   <li>{@link org.tunewright.model.DeviceSetting#getPiece <em>Piece</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getDeviceSetting()
 * @model
 * @generated
 */
public interface DeviceSetting extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getDeviceSetting_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DeviceSetting#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(double)
	 * @see org.tunewright.model.DesignPackage#getDeviceSetting_Value()
	 * @model annotation="urn:tunewright:field help='A value of the part.' label='Value' unit='NONE'"
	 * @generated
	 */
	double getValue();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DeviceSetting#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(double value);

	/**
	 * Returns the value of the '<em><b>Pieces</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many of its inductor or capacitor there are.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pieces</em>' attribute.
	 * @see #setPieces(int)
	 * @see org.tunewright.model.DesignPackage#getDeviceSetting_Pieces()
	 * @model default="1"
	 * @generated
	 */
	int getPieces();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DeviceSetting#getPieces <em>Pieces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pieces</em>' attribute.
	 * @see #getPieces()
	 * @generated
	 */
	void setPieces(int value);

	/**
	 * Returns the value of the '<em><b>Piece</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inductor or the capacitor, which then has the value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Piece</em>' containment reference.
	 * @see #setPiece(Reactor)
	 * @see org.tunewright.model.DesignPackage#getDeviceSetting_Piece()
	 * @model containment="true"
	 * @generated
	 */
	Reactor getPiece();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DeviceSetting#getPiece <em>Piece</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Piece</em>' containment reference.
	 * @see #getPiece()
	 * @generated
	 */
	void setPiece(Reactor value);

} // DeviceSetting
