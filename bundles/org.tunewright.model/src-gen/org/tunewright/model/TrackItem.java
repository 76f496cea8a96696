/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Track Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A piece of track.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.TrackItem#getWidth <em>Width</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getTrackItem()
 * @model
 * @generated
 */
public interface TrackItem extends LineItem {
	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(double)
	 * @see org.tunewright.model.DesignPackage#getTrackItem_Width()
	 * @model annotation="urn:tunewright:field help='0 for the width of the PCB\'s own track.' label='Width' unit='METRE'"
	 * @generated
	 */
	double getWidth();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TrackItem#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(double value);

} // TrackItem
