/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cross Section</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A PCB: a named stack, dimensions, or both. What is not set follows from the rest.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.CrossSection#getStack <em>Stack</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getHeight <em>Height</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getEr <em>Er</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getTand <em>Tand</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getCopper <em>Copper</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getWidth <em>Width</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getGap <em>Gap</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getImpedance <em>Impedance</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getEeff <em>Eeff</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getPad <em>Pad</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getVia <em>Via</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getLink <em>Link</em>}</li>
 *   <li>{@link org.tunewright.model.CrossSection#getPitch <em>Pitch</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getCrossSection()
 * @model
 * @generated
 */
public interface CrossSection extends EObject {
	/**
	 * Returns the value of the '<em><b>Stack</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.StackName}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stack</em>' attribute.
	 * @see org.tunewright.model.StackName
	 * @see #setStack(StackName)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Stack()
	 * @model
	 * @generated
	 */
	StackName getStack();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getStack <em>Stack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stack</em>' attribute.
	 * @see org.tunewright.model.StackName
	 * @see #getStack()
	 * @generated
	 */
	void setStack(StackName value);

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance of the track from the ground below.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #isSetHeight()
	 * @see #unsetHeight()
	 * @see #setHeight(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Height()
	 * @model unsettable="true"
	 * @generated
	 */
	double getHeight();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #isSetHeight()
	 * @see #unsetHeight()
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetHeight()
	 * @see #getHeight()
	 * @see #setHeight(double)
	 * @generated
	 */
	void unsetHeight();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getHeight <em>Height</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Height</em>' attribute is set.
	 * @see #unsetHeight()
	 * @see #getHeight()
	 * @see #setHeight(double)
	 * @generated
	 */
	boolean isSetHeight();

	/**
	 * Returns the value of the '<em><b>Er</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The substrate's permittivity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Er</em>' attribute.
	 * @see #isSetEr()
	 * @see #unsetEr()
	 * @see #setEr(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Er()
	 * @model unsettable="true"
	 * @generated
	 */
	double getEr();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getEr <em>Er</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Er</em>' attribute.
	 * @see #isSetEr()
	 * @see #unsetEr()
	 * @see #getEr()
	 * @generated
	 */
	void setEr(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getEr <em>Er</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEr()
	 * @see #getEr()
	 * @see #setEr(double)
	 * @generated
	 */
	void unsetEr();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getEr <em>Er</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Er</em>' attribute is set.
	 * @see #unsetEr()
	 * @see #getEr()
	 * @see #setEr(double)
	 * @generated
	 */
	boolean isSetEr();

	/**
	 * Returns the value of the '<em><b>Tand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its loss tangent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tand</em>' attribute.
	 * @see #isSetTand()
	 * @see #unsetTand()
	 * @see #setTand(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Tand()
	 * @model unsettable="true"
	 * @generated
	 */
	double getTand();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getTand <em>Tand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tand</em>' attribute.
	 * @see #isSetTand()
	 * @see #unsetTand()
	 * @see #getTand()
	 * @generated
	 */
	void setTand(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getTand <em>Tand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetTand()
	 * @see #getTand()
	 * @see #setTand(double)
	 * @generated
	 */
	void unsetTand();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getTand <em>Tand</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Tand</em>' attribute is set.
	 * @see #unsetTand()
	 * @see #getTand()
	 * @see #setTand(double)
	 * @generated
	 */
	boolean isSetTand();

	/**
	 * Returns the value of the '<em><b>Copper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The thickness of the track.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Copper</em>' attribute.
	 * @see #isSetCopper()
	 * @see #unsetCopper()
	 * @see #setCopper(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Copper()
	 * @model unsettable="true"
	 * @generated
	 */
	double getCopper();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getCopper <em>Copper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Copper</em>' attribute.
	 * @see #isSetCopper()
	 * @see #unsetCopper()
	 * @see #getCopper()
	 * @generated
	 */
	void setCopper(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getCopper <em>Copper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCopper()
	 * @see #getCopper()
	 * @see #setCopper(double)
	 * @generated
	 */
	void unsetCopper();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getCopper <em>Copper</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Copper</em>' attribute is set.
	 * @see #unsetCopper()
	 * @see #getCopper()
	 * @see #setCopper(double)
	 * @generated
	 */
	boolean isSetCopper();

	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The width of the track.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #isSetWidth()
	 * @see #unsetWidth()
	 * @see #setWidth(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Width()
	 * @model unsettable="true"
	 * @generated
	 */
	double getWidth();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #isSetWidth()
	 * @see #unsetWidth()
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetWidth()
	 * @see #getWidth()
	 * @see #setWidth(double)
	 * @generated
	 */
	void unsetWidth();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getWidth <em>Width</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Width</em>' attribute is set.
	 * @see #unsetWidth()
	 * @see #getWidth()
	 * @see #setWidth(double)
	 * @generated
	 */
	boolean isSetWidth();

	/**
	 * Returns the value of the '<em><b>Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Between a coplanar track and its ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gap</em>' attribute.
	 * @see #isSetGap()
	 * @see #unsetGap()
	 * @see #setGap(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Gap()
	 * @model unsettable="true"
	 * @generated
	 */
	double getGap();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getGap <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gap</em>' attribute.
	 * @see #isSetGap()
	 * @see #unsetGap()
	 * @see #getGap()
	 * @generated
	 */
	void setGap(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getGap <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetGap()
	 * @see #getGap()
	 * @see #setGap(double)
	 * @generated
	 */
	void unsetGap();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getGap <em>Gap</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Gap</em>' attribute is set.
	 * @see #unsetGap()
	 * @see #getGap()
	 * @see #setGap(double)
	 * @generated
	 */
	boolean isSetGap();

	/**
	 * Returns the value of the '<em><b>Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of a track that is stated electrically.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Impedance</em>' attribute.
	 * @see #isSetImpedance()
	 * @see #unsetImpedance()
	 * @see #setImpedance(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Impedance()
	 * @model unsettable="true"
	 * @generated
	 */
	double getImpedance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getImpedance <em>Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Impedance</em>' attribute.
	 * @see #isSetImpedance()
	 * @see #unsetImpedance()
	 * @see #getImpedance()
	 * @generated
	 */
	void setImpedance(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getImpedance <em>Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetImpedance()
	 * @see #getImpedance()
	 * @see #setImpedance(double)
	 * @generated
	 */
	void unsetImpedance();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getImpedance <em>Impedance</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Impedance</em>' attribute is set.
	 * @see #unsetImpedance()
	 * @see #getImpedance()
	 * @see #setImpedance(double)
	 * @generated
	 */
	boolean isSetImpedance();

	/**
	 * Returns the value of the '<em><b>Eeff</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its effective permittivity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Eeff</em>' attribute.
	 * @see #isSetEeff()
	 * @see #unsetEeff()
	 * @see #setEeff(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Eeff()
	 * @model unsettable="true"
	 * @generated
	 */
	double getEeff();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getEeff <em>Eeff</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Eeff</em>' attribute.
	 * @see #isSetEeff()
	 * @see #unsetEeff()
	 * @see #getEeff()
	 * @generated
	 */
	void setEeff(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getEeff <em>Eeff</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEeff()
	 * @see #getEeff()
	 * @see #setEeff(double)
	 * @generated
	 */
	void unsetEeff();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getEeff <em>Eeff</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Eeff</em>' attribute is set.
	 * @see #unsetEeff()
	 * @see #getEeff()
	 * @see #setEeff(double)
	 * @generated
	 */
	boolean isSetEeff();

	/**
	 * Returns the value of the '<em><b>Pad</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The capacitance that one pad adds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pad</em>' attribute.
	 * @see #isSetPad()
	 * @see #unsetPad()
	 * @see #setPad(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Pad()
	 * @model unsettable="true"
	 * @generated
	 */
	double getPad();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getPad <em>Pad</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pad</em>' attribute.
	 * @see #isSetPad()
	 * @see #unsetPad()
	 * @see #getPad()
	 * @generated
	 */
	void setPad(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getPad <em>Pad</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPad()
	 * @see #getPad()
	 * @see #setPad(double)
	 * @generated
	 */
	void unsetPad();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getPad <em>Pad</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Pad</em>' attribute is set.
	 * @see #unsetPad()
	 * @see #getPad()
	 * @see #setPad(double)
	 * @generated
	 */
	boolean isSetPad();

	/**
	 * Returns the value of the '<em><b>Via</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inductance from a part in shunt to ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Via</em>' attribute.
	 * @see #isSetVia()
	 * @see #unsetVia()
	 * @see #setVia(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Via()
	 * @model unsettable="true"
	 * @generated
	 */
	double getVia();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getVia <em>Via</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Via</em>' attribute.
	 * @see #isSetVia()
	 * @see #unsetVia()
	 * @see #getVia()
	 * @generated
	 */
	void setVia(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getVia <em>Via</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetVia()
	 * @see #getVia()
	 * @see #setVia(double)
	 * @generated
	 */
	void unsetVia();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getVia <em>Via</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Via</em>' attribute is set.
	 * @see #unsetVia()
	 * @see #getVia()
	 * @see #setVia(double)
	 * @generated
	 */
	boolean isSetVia();

	/**
	 * Returns the value of the '<em><b>Link</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inductance of a 0 ohm link.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Link</em>' attribute.
	 * @see #isSetLink()
	 * @see #unsetLink()
	 * @see #setLink(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Link()
	 * @model unsettable="true"
	 * @generated
	 */
	double getLink();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getLink <em>Link</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Link</em>' attribute.
	 * @see #isSetLink()
	 * @see #unsetLink()
	 * @see #getLink()
	 * @generated
	 */
	void setLink(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getLink <em>Link</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLink()
	 * @see #getLink()
	 * @see #setLink(double)
	 * @generated
	 */
	void unsetLink();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getLink <em>Link</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Link</em>' attribute is set.
	 * @see #unsetLink()
	 * @see #getLink()
	 * @see #setLink(double)
	 * @generated
	 */
	boolean isSetLink();

	/**
	 * Returns the value of the '<em><b>Pitch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The track between neighbouring footprints.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pitch</em>' attribute.
	 * @see #isSetPitch()
	 * @see #unsetPitch()
	 * @see #setPitch(double)
	 * @see org.tunewright.model.DesignPackage#getCrossSection_Pitch()
	 * @model unsettable="true"
	 * @generated
	 */
	double getPitch();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CrossSection#getPitch <em>Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pitch</em>' attribute.
	 * @see #isSetPitch()
	 * @see #unsetPitch()
	 * @see #getPitch()
	 * @generated
	 */
	void setPitch(double value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CrossSection#getPitch <em>Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPitch()
	 * @see #getPitch()
	 * @see #setPitch(double)
	 * @generated
	 */
	void unsetPitch();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CrossSection#getPitch <em>Pitch</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Pitch</em>' attribute is set.
	 * @see #unsetPitch()
	 * @see #getPitch()
	 * @see #setPitch(double)
	 * @generated
	 */
	boolean isSetPitch();

} // CrossSection
