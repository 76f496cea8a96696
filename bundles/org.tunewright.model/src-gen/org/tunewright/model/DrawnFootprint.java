/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Drawn Footprint</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A footprint of a layout, with what is drawn on it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#isShunt <em>Shunt</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getKind <em>Kind</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getValue <em>Value</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getText <em>Text</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getPartNumber <em>Part Number</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getSize <em>Size</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getVoltageRating <em>Voltage Rating</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#isBehindDevice <em>Behind Device</em>}</li>
 *   <li>{@link org.tunewright.model.DrawnFootprint#getWish <em>Wish</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getDrawnFootprint()
 * @model
 * @generated
 */
public interface DrawnFootprint extends BoardItem {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its reference.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it leads to ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shunt</em>' attribute.
	 * @see #setShunt(boolean)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_Shunt()
	 * @model
	 * @generated
	 */
	boolean isShunt();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#isShunt <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shunt</em>' attribute.
	 * @see #isShunt()
	 * @generated
	 */
	void setShunt(boolean value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.DrawnKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What it holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.tunewright.model.DrawnKind
	 * @see #setKind(DrawnKind)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_Kind()
	 * @model
	 * @generated
	 */
	DrawnKind getKind();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.tunewright.model.DrawnKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(DrawnKind value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * That of its inductor, capacitor or resistor.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(double)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_Value()
	 * @model
	 * @generated
	 */
	double getValue();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(double value);

	/**
	 * Returns the value of the '<em><b>Text</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its value as the layout spells it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Text</em>' attribute.
	 * @see #setText(String)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_Text()
	 * @model default=""
	 * @generated
	 */
	String getText();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getText <em>Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Text</em>' attribute.
	 * @see #getText()
	 * @generated
	 */
	void setText(String value);

	/**
	 * Returns the value of the '<em><b>Part Number</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number that the layout gives its part, if any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Part Number</em>' attribute.
	 * @see #setPartNumber(String)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_PartNumber()
	 * @model default=""
	 * @generated
	 */
	String getPartNumber();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getPartNumber <em>Part Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Part Number</em>' attribute.
	 * @see #getPartNumber()
	 * @generated
	 */
	void setPartNumber(String value);

	/**
	 * Returns the value of the '<em><b>Size</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The package that its pads are for, such as 0402; empty if that is not known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Size</em>' attribute.
	 * @see #setSize(String)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_Size()
	 * @model default=""
	 * @generated
	 */
	String getSize();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getSize <em>Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Size</em>' attribute.
	 * @see #getSize()
	 * @generated
	 */
	void setSize(String value);

	/**
	 * Returns the value of the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The volts that the layout states for its part; 0 for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Voltage Rating</em>' attribute.
	 * @see #setVoltageRating(double)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_VoltageRating()
	 * @model
	 * @generated
	 */
	double getVoltageRating();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getVoltageRating <em>Voltage Rating</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Voltage Rating</em>' attribute.
	 * @see #getVoltageRating()
	 * @generated
	 */
	void setVoltageRating(double value);

	/**
	 * Returns the value of the '<em><b>Behind Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a balun, a switch or a filter lies between it and the antenna.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Behind Device</em>' attribute.
	 * @see #setBehindDevice(boolean)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_BehindDevice()
	 * @model
	 * @generated
	 */
	boolean isBehindDevice();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#isBehindDevice <em>Behind Device</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Behind Device</em>' attribute.
	 * @see #isBehindDevice()
	 * @generated
	 */
	void setBehindDevice(boolean value);

	/**
	 * Returns the value of the '<em><b>Wish</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.Wish}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the user has overruled the role that it has as drawn.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wish</em>' attribute.
	 * @see org.tunewright.model.Wish
	 * @see #setWish(Wish)
	 * @see org.tunewright.model.DesignPackage#getDrawnFootprint_Wish()
	 * @model
	 * @generated
	 */
	Wish getWish();

	/**
	 * Sets the value of the '{@link org.tunewright.model.DrawnFootprint#getWish <em>Wish</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wish</em>' attribute.
	 * @see org.tunewright.model.Wish
	 * @see #getWish()
	 * @generated
	 */
	void setWish(Wish value);

} // DrawnFootprint
