/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Provenance</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The strategy that proposed a network. Its values may have been changed since.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Provenance#getStrategy <em>Strategy</em>}</li>
 *   <li>{@link org.tunewright.model.Provenance#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.tunewright.model.Provenance#getExplanation <em>Explanation</em>}</li>
 *   <li>{@link org.tunewright.model.Provenance#getExplained <em>Explained</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getProvenance()
 * @model
 * @generated
 */
public interface Provenance extends EObject {
	/**
	 * Returns the value of the '<em><b>Strategy</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its id, or "recommend".
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Strategy</em>' attribute.
	 * @see #setStrategy(String)
	 * @see org.tunewright.model.DesignPackage#getProvenance_Strategy()
	 * @model default=""
	 * @generated
	 */
	String getStrategy();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Provenance#getStrategy <em>Strategy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Strategy</em>' attribute.
	 * @see #getStrategy()
	 * @generated
	 */
	void setStrategy(String value);

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.StrategyParameter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * All that it has, with the defaults of that day.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getProvenance_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<StrategyParameter> getParameters();

	/**
	 * Returns the value of the '<em><b>Explanation</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the strategy said of the network, as plain text.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Explanation</em>' attribute.
	 * @see #setExplanation(String)
	 * @see org.tunewright.model.DesignPackage#getProvenance_Explanation()
	 * @model default=""
	 * @generated
	 */
	String getExplanation();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Provenance#getExplanation <em>Explanation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Explanation</em>' attribute.
	 * @see #getExplanation()
	 * @generated
	 */
	void setExplanation(String value);

	/**
	 * Returns the value of the '<em><b>Explained</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A digest of the values and figures that the explanation is about. It is shown only while they are the same.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Explained</em>' attribute.
	 * @see #setExplained(String)
	 * @see org.tunewright.model.DesignPackage#getProvenance_Explained()
	 * @model default=""
	 * @generated
	 */
	String getExplained();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Provenance#getExplained <em>Explained</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Explained</em>' attribute.
	 * @see #getExplained()
	 * @generated
	 */
	void setExplained(String value);

} // Provenance
