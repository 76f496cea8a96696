/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Transformer Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An ideal transformer; the source sees the impedance times the square of the ratio.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.TransformerElement#getRatio <em>Ratio</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getTransformerElement()
 * @model
 * @generated
 */
public interface TransformerElement extends Element {
	/**
	 * Returns the value of the '<em><b>Ratio</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ratio</em>' attribute.
	 * @see #setRatio(double)
	 * @see org.tunewright.model.DesignPackage#getTransformerElement_Ratio()
	 * @model default="1"
	 *        annotation="urn:tunewright:field label='Turns ratio' unit='NONE'"
	 * @generated
	 */
	double getRatio();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TransformerElement#getRatio <em>Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ratio</em>' attribute.
	 * @see #getRatio()
	 * @generated
	 */
	void setRatio(double value);

} // TransformerElement
