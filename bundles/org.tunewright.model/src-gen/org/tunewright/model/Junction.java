/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Junction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Circuits in series or in parallel.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Junction#isParallel <em>Parallel</em>}</li>
 *   <li>{@link org.tunewright.model.Junction#getBranches <em>Branches</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getJunction()
 * @model
 * @generated
 */
public interface Junction extends CircuitNode {
	/**
	 * Returns the value of the '<em><b>Parallel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parallel</em>' attribute.
	 * @see #setParallel(boolean)
	 * @see org.tunewright.model.DesignPackage#getJunction_Parallel()
	 * @model
	 * @generated
	 */
	boolean isParallel();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Junction#isParallel <em>Parallel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parallel</em>' attribute.
	 * @see #isParallel()
	 * @generated
	 */
	void setParallel(boolean value);

	/**
	 * Returns the value of the '<em><b>Branches</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.CircuitNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Branches</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getJunction_Branches()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<CircuitNode> getBranches();

} // Junction
