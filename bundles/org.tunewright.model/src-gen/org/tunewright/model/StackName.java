/**
 */
package org.tunewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Stack Name</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The stacks that are known by name.
 * <!-- end-model-doc -->
 * @see org.tunewright.model.DesignPackage#getStackName()
 * @model
 * @generated
 */
public enum StackName implements Enumerator {
	/**
	 * The '<em><b>NONE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE_VALUE
	 * @generated
	 * @ordered
	 */
	NONE(0, "NONE", "none"),

	/**
	 * The '<em><b>FOUR LAYER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FOUR_LAYER_VALUE
	 * @generated
	 * @ordered
	 */
	FOUR_LAYER(1, "FOUR_LAYER", "4-layer"),

	/**
	 * The '<em><b>JLC 7628</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #JLC_7628_VALUE
	 * @generated
	 * @ordered
	 */
	JLC_7628(2, "JLC_7628", "jlc-7628"),

	/**
	 * The '<em><b>JLC 3313</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #JLC_3313_VALUE
	 * @generated
	 * @ordered
	 */
	JLC_3313(3, "JLC_3313", "jlc-3313"),

	/**
	 * The '<em><b>OSHPARK 4</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #OSHPARK_4_VALUE
	 * @generated
	 * @ordered
	 */
	OSHPARK_4(4, "OSHPARK_4", "oshpark-4"),

	/**
	 * The '<em><b>TWO LAYER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TWO_LAYER_VALUE
	 * @generated
	 * @ordered
	 */
	TWO_LAYER(5, "TWO_LAYER", "2-layer");

	/**
	 * The '<em><b>NONE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE
	 * @model literal="none"
	 * @generated
	 * @ordered
	 */
	public static final int NONE_VALUE = 0;

	/**
	 * The '<em><b>FOUR LAYER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FOUR_LAYER
	 * @model literal="4-layer"
	 * @generated
	 * @ordered
	 */
	public static final int FOUR_LAYER_VALUE = 1;

	/**
	 * The '<em><b>JLC 7628</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #JLC_7628
	 * @model literal="jlc-7628"
	 * @generated
	 * @ordered
	 */
	public static final int JLC_7628_VALUE = 2;

	/**
	 * The '<em><b>JLC 3313</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #JLC_3313
	 * @model literal="jlc-3313"
	 * @generated
	 * @ordered
	 */
	public static final int JLC_3313_VALUE = 3;

	/**
	 * The '<em><b>OSHPARK 4</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #OSHPARK_4
	 * @model literal="oshpark-4"
	 * @generated
	 * @ordered
	 */
	public static final int OSHPARK_4_VALUE = 4;

	/**
	 * The '<em><b>TWO LAYER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TWO_LAYER
	 * @model literal="2-layer"
	 * @generated
	 * @ordered
	 */
	public static final int TWO_LAYER_VALUE = 5;

	/**
	 * An array of all the '<em><b>Stack Name</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final StackName[] VALUES_ARRAY =
		new StackName[] {
			NONE,
			FOUR_LAYER,
			JLC_7628,
			JLC_3313,
			OSHPARK_4,
			TWO_LAYER,
		};

	/**
	 * A public read-only list of all the '<em><b>Stack Name</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<StackName> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Stack Name</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static StackName get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			StackName result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Stack Name</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static StackName getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			StackName result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Stack Name</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static StackName get(int value) {
		switch (value) {
			case NONE_VALUE: return NONE;
			case FOUR_LAYER_VALUE: return FOUR_LAYER;
			case JLC_7628_VALUE: return JLC_7628;
			case JLC_3313_VALUE: return JLC_3313;
			case OSHPARK_4_VALUE: return OSHPARK_4;
			case TWO_LAYER_VALUE: return TWO_LAYER;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private StackName(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //StackName
