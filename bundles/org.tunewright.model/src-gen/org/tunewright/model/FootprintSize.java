/**
 */
package org.tunewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Footprint Size</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The sizes of chips that there are kits of.
 * <!-- end-model-doc -->
 * @see org.tunewright.model.DesignPackage#getFootprintSize()
 * @model
 * @generated
 */
public enum FootprintSize implements Enumerator {
	/**
	 * The '<em><b>UNKNOWN</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #UNKNOWN_VALUE
	 * @generated
	 * @ordered
	 */
	UNKNOWN(0, "UNKNOWN", "unknown"),

	/**
	 * The '<em><b>CHIP 0201</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0201_VALUE
	 * @generated
	 * @ordered
	 */
	CHIP_0201(1, "CHIP_0201", "0201"),

	/**
	 * The '<em><b>CHIP 0402</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0402_VALUE
	 * @generated
	 * @ordered
	 */
	CHIP_0402(2, "CHIP_0402", "0402"),

	/**
	 * The '<em><b>CHIP 0603</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0603_VALUE
	 * @generated
	 * @ordered
	 */
	CHIP_0603(3, "CHIP_0603", "0603");

	/**
	 * The '<em><b>UNKNOWN</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #UNKNOWN
	 * @model literal="unknown"
	 * @generated
	 * @ordered
	 */
	public static final int UNKNOWN_VALUE = 0;

	/**
	 * The '<em><b>CHIP 0201</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0201
	 * @model literal="0201"
	 * @generated
	 * @ordered
	 */
	public static final int CHIP_0201_VALUE = 1;

	/**
	 * The '<em><b>CHIP 0402</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0402
	 * @model literal="0402"
	 * @generated
	 * @ordered
	 */
	public static final int CHIP_0402_VALUE = 2;

	/**
	 * The '<em><b>CHIP 0603</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0603
	 * @model literal="0603"
	 * @generated
	 * @ordered
	 */
	public static final int CHIP_0603_VALUE = 3;

	/**
	 * An array of all the '<em><b>Footprint Size</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final FootprintSize[] VALUES_ARRAY =
		new FootprintSize[] {
			UNKNOWN,
			CHIP_0201,
			CHIP_0402,
			CHIP_0603,
		};

	/**
	 * A public read-only list of all the '<em><b>Footprint Size</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<FootprintSize> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Footprint Size</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FootprintSize get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FootprintSize result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Footprint Size</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FootprintSize getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FootprintSize result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Footprint Size</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FootprintSize get(int value) {
		switch (value) {
			case UNKNOWN_VALUE: return UNKNOWN;
			case CHIP_0201_VALUE: return CHIP_0201;
			case CHIP_0402_VALUE: return CHIP_0402;
			case CHIP_0603_VALUE: return CHIP_0603;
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
	private FootprintSize(int value, String name, String literal) {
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
	
} //FootprintSize
