/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Built Antenna</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An antenna that is known through builds of its board.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.BuiltAntenna#getBuilds <em>Builds</em>}</li>
 *   <li>{@link org.tunewright.model.BuiltAntenna#getFormer <em>Former</em>}</li>
 *   <li>{@link org.tunewright.model.BuiltAntenna#getPresent <em>Present</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getBuiltAntenna()
 * @model
 * @generated
 */
public interface BuiltAntenna extends Antenna {
	/**
	 * Returns the value of the '<em><b>Builds</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.Build}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In the order in which they were made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Builds</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getBuiltAntenna_Builds()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<Build> getBuilds();

	/**
	 * Returns the value of the '<em><b>Former</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The antenna that the design had before its first build. It returns when the last is removed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Former</em>' containment reference.
	 * @see #setFormer(Antenna)
	 * @see org.tunewright.model.DesignPackage#getBuiltAntenna_Former()
	 * @model containment="true"
	 * @generated
	 */
	Antenna getFormer();

	/**
	 * Sets the value of the '{@link org.tunewright.model.BuiltAntenna#getFormer <em>Former</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Former</em>' containment reference.
	 * @see #getFormer()
	 * @generated
	 */
	void setFormer(Antenna value);

	/**
	 * Returns the value of the '<em><b>Present</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A live sweep. It shows the antenna through the board that the builds have taught.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Present</em>' containment reference.
	 * @see #setPresent(Build)
	 * @see org.tunewright.model.DesignPackage#getBuiltAntenna_Present()
	 * @model containment="true" transient="true"
	 * @generated
	 */
	Build getPresent();

	/**
	 * Sets the value of the '{@link org.tunewright.model.BuiltAntenna#getPresent <em>Present</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Present</em>' containment reference.
	 * @see #getPresent()
	 * @generated
	 */
	void setPresent(Build value);

} // BuiltAntenna
