/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Port Site</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A port of a multi-port at which a part can be fitted.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.PortSite#getPort <em>Port</em>}</li>
 *   <li>{@link org.tunewright.model.PortSite#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.PortSite#isLinked <em>Linked</em>}</li>
 *   <li>{@link org.tunewright.model.PortSite#isDecided <em>Decided</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getPortSite()
 * @model
 * @generated
 */
public interface PortSite extends EObject {
	/**
	 * Returns the value of the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Counted from 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Port</em>' attribute.
	 * @see #setPort(int)
	 * @see org.tunewright.model.DesignPackage#getPortSite_Port()
	 * @model
	 * @generated
	 */
	int getPort();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PortSite#getPort <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Port</em>' attribute.
	 * @see #getPort()
	 * @generated
	 */
	void setPort(int value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As its file calls it, if it does.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getPortSite_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PortSite#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Linked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it holds a link while it holds no part.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Linked</em>' attribute.
	 * @see #setLinked(boolean)
	 * @see org.tunewright.model.DesignPackage#getPortSite_Linked()
	 * @model
	 * @generated
	 */
	boolean isLinked();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PortSite#isLinked <em>Linked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Linked</em>' attribute.
	 * @see #isLinked()
	 * @generated
	 */
	void setLinked(boolean value);

	/**
	 * Returns the value of the '<em><b>Decided</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether every search leaves it as it is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decided</em>' attribute.
	 * @see #setDecided(boolean)
	 * @see org.tunewright.model.DesignPackage#getPortSite_Decided()
	 * @model
	 * @generated
	 */
	boolean isDecided();

	/**
	 * Sets the value of the '{@link org.tunewright.model.PortSite#isDecided <em>Decided</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decided</em>' attribute.
	 * @see #isDecided()
	 * @generated
	 */
	void setDecided(boolean value);

} // PortSite
