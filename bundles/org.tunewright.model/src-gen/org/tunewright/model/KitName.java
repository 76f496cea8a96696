/**
 */
package org.tunewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Kit Name</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The kits of inductors and capacitors that come with Tunewright.
 * <!-- end-model-doc -->
 * @see org.tunewright.model.DesignPackage#getKitName()
 * @model
 * @generated
 */
public enum KitName implements Enumerator {
	/**
	 * The '<em><b>MURATA 0201</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MURATA_0201_VALUE
	 * @generated
	 * @ordered
	 */
	MURATA_0201(0, "MURATA_0201", "murata-0201"),

	/**
	 * The '<em><b>MURATA 0402</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MURATA_0402_VALUE
	 * @generated
	 * @ordered
	 */
	MURATA_0402(1, "MURATA_0402", "murata-0402"),

	/**
	 * The '<em><b>MURATA 0603</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MURATA_0603_VALUE
	 * @generated
	 * @ordered
	 */
	MURATA_0603(2, "MURATA_0603", "murata-0603"),

	/**
	 * The '<em><b>CONFIRMED 0402</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONFIRMED_0402_VALUE
	 * @generated
	 * @ordered
	 */
	CONFIRMED_0402(3, "CONFIRMED_0402", "confirmed-0402"),

	/**
	 * The '<em><b>CHIP 0402</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0402_VALUE
	 * @generated
	 * @ordered
	 */
	CHIP_0402(4, "CHIP_0402", "0402"),

	/**
	 * The '<em><b>CHIP 0603</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0603_VALUE
	 * @generated
	 * @ordered
	 */
	CHIP_0603(5, "CHIP_0603", "0603"),

	/**
	 * The '<em><b>WOUND</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WOUND_VALUE
	 * @generated
	 * @ordered
	 */
	WOUND(6, "WOUND", "wound");

	/**
	 * The '<em><b>MURATA 0201</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MURATA_0201
	 * @model literal="murata-0201"
	 * @generated
	 * @ordered
	 */
	public static final int MURATA_0201_VALUE = 0;

	/**
	 * The '<em><b>MURATA 0402</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MURATA_0402
	 * @model literal="murata-0402"
	 * @generated
	 * @ordered
	 */
	public static final int MURATA_0402_VALUE = 1;

	/**
	 * The '<em><b>MURATA 0603</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MURATA_0603
	 * @model literal="murata-0603"
	 * @generated
	 * @ordered
	 */
	public static final int MURATA_0603_VALUE = 2;

	/**
	 * The '<em><b>CONFIRMED 0402</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONFIRMED_0402
	 * @model literal="confirmed-0402"
	 * @generated
	 * @ordered
	 */
	public static final int CONFIRMED_0402_VALUE = 3;

	/**
	 * The '<em><b>CHIP 0402</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0402
	 * @model literal="0402"
	 * @generated
	 * @ordered
	 */
	public static final int CHIP_0402_VALUE = 4;

	/**
	 * The '<em><b>CHIP 0603</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CHIP_0603
	 * @model literal="0603"
	 * @generated
	 * @ordered
	 */
	public static final int CHIP_0603_VALUE = 5;

	/**
	 * The '<em><b>WOUND</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WOUND
	 * @model literal="wound"
	 * @generated
	 * @ordered
	 */
	public static final int WOUND_VALUE = 6;

	/**
	 * An array of all the '<em><b>Kit Name</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final KitName[] VALUES_ARRAY =
		new KitName[] {
			MURATA_0201,
			MURATA_0402,
			MURATA_0603,
			CONFIRMED_0402,
			CHIP_0402,
			CHIP_0603,
			WOUND,
		};

	/**
	 * A public read-only list of all the '<em><b>Kit Name</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<KitName> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Kit Name</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static KitName get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			KitName result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Kit Name</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static KitName getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			KitName result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Kit Name</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static KitName get(int value) {
		switch (value) {
			case MURATA_0201_VALUE: return MURATA_0201;
			case MURATA_0402_VALUE: return MURATA_0402;
			case MURATA_0603_VALUE: return MURATA_0603;
			case CONFIRMED_0402_VALUE: return CONFIRMED_0402;
			case CHIP_0402_VALUE: return CHIP_0402;
			case CHIP_0603_VALUE: return CHIP_0603;
			case WOUND_VALUE: return WOUND;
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
	private KitName(int value, String name, String literal) {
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
	
} //KitName
