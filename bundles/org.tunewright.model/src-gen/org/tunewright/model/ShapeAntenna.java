/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shape Antenna</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A contributed shape with its dimensions.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ShapeAntenna#getShape <em>Shape</em>}</li>
 *   <li>{@link org.tunewright.model.ShapeAntenna#getDimensions <em>Dimensions</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getShapeAntenna()
 * @model
 * @generated
 */
public interface ShapeAntenna extends ComputedAntenna, Sampled {
	/**
	 * Returns the value of the '<em><b>Shape</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the shape.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shape</em>' attribute.
	 * @see #setShape(String)
	 * @see org.tunewright.model.DesignPackage#getShapeAntenna_Shape()
	 * @model default=""
	 * @generated
	 */
	String getShape();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ShapeAntenna#getShape <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shape</em>' attribute.
	 * @see #getShape()
	 * @generated
	 */
	void setShape(String value);

	/**
	 * Returns the value of the '<em><b>Dimensions</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.ShapeDimension}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dimensions</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getShapeAntenna_Dimensions()
	 * @model containment="true"
	 * @generated
	 */
	EList<ShapeDimension> getDimensions();

} // ShapeAntenna
