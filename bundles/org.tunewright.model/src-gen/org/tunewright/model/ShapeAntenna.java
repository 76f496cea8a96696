/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.tunewright.model.io.SampleTable;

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
 *   <li>{@link org.tunewright.model.ShapeAntenna#getSamples <em>Samples</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getShapeAntenna()
 * @model
 * @generated
 */
public interface ShapeAntenna extends ComputedAntenna {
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

	/**
	 * Returns the value of the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sweep as last computed, so that the design opens without the plug-in.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Samples</em>' attribute.
	 * @see #setSamples(SampleTable)
	 * @see org.tunewright.model.DesignPackage#getShapeAntenna_Samples()
	 * @model dataType="org.tunewright.model.SampleTable"
	 *        extendedMetaData="kind='element'"
	 * @generated
	 */
	SampleTable getSamples();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ShapeAntenna#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Samples</em>' attribute.
	 * @see #getSamples()
	 * @generated
	 */
	void setSamples(SampleTable value);

} // ShapeAntenna
