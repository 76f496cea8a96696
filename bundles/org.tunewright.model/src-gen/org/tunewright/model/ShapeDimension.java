/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shape Dimension</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One dimension of a shape.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ShapeDimension#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.ShapeDimension#getValue <em>Value</em>}</li>
 *   <li>{@link org.tunewright.model.ShapeDimension#isLocked <em>Locked</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getShapeDimension()
 * @model
 * @generated
 */
public interface ShapeDimension extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getShapeDimension_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ShapeDimension#getName <em>Name</em>}' attribute.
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
	 * @see org.tunewright.model.DesignPackage#getShapeDimension_Value()
	 * @model annotation="urn:tunewright:field help='A dimension of the antenna. Changing it solves the antenna again.' label='Value' unit='NONE'"
	 * @generated
	 */
	double getValue();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ShapeDimension#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(double value);

	/**
	 * Returns the value of the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Locked</em>' attribute.
	 * @see #setLocked(boolean)
	 * @see org.tunewright.model.DesignPackage#getShapeDimension_Locked()
	 * @model annotation="urn:tunewright:field help='Optimise leaves this dimension as it is.' label='Locked'"
	 * @generated
	 */
	boolean isLocked();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ShapeDimension#isLocked <em>Locked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Locked</em>' attribute.
	 * @see #isLocked()
	 * @generated
	 */
	void setLocked(boolean value);

} // ShapeDimension
