/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A track or a cable.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.LineItem#getLength <em>Length</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getLineItem()
 * @model abstract="true"
 * @generated
 */
public interface LineItem extends BoardItem {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.tunewright.model.DesignPackage#getLineItem_Length()
	 * @model annotation="urn:tunewright:field help='Of a track, between the centres of the pads.' label='Length' unit='METRE'"
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.tunewright.model.LineItem#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

} // LineItem
