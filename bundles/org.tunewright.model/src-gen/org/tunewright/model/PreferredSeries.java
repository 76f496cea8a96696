/**
 */
package org.tunewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Preferred Series</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The series of IEC 60063.
 * <!-- end-model-doc -->
 * @see org.tunewright.model.DesignPackage#getPreferredSeries()
 * @model
 * @generated
 */
public enum PreferredSeries implements Enumerator {
	/**
	 * The '<em><b>LISTED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LISTED_VALUE
	 * @generated
	 * @ordered
	 */
	LISTED(0, "LISTED", "listed"),

	/**
	 * The '<em><b>E6</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E6_VALUE
	 * @generated
	 * @ordered
	 */
	E6(1, "E6", "E6"),

	/**
	 * The '<em><b>E12</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E12_VALUE
	 * @generated
	 * @ordered
	 */
	E12(2, "E12", "E12"),

	/**
	 * The '<em><b>E24</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E24_VALUE
	 * @generated
	 * @ordered
	 */
	E24(3, "E24", "E24"),

	/**
	 * The '<em><b>E48</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E48_VALUE
	 * @generated
	 * @ordered
	 */
	E48(4, "E48", "E48"),

	/**
	 * The '<em><b>E96</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E96_VALUE
	 * @generated
	 * @ordered
	 */
	E96(5, "E96", "E96"),

	/**
	 * The '<em><b>E192</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E192_VALUE
	 * @generated
	 * @ordered
	 */
	E192(6, "E192", "E192");

	/**
	 * The '<em><b>LISTED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LISTED
	 * @model literal="listed"
	 * @generated
	 * @ordered
	 */
	public static final int LISTED_VALUE = 0;

	/**
	 * The '<em><b>E6</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E6
	 * @model
	 * @generated
	 * @ordered
	 */
	public static final int E6_VALUE = 1;

	/**
	 * The '<em><b>E12</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E12
	 * @model
	 * @generated
	 * @ordered
	 */
	public static final int E12_VALUE = 2;

	/**
	 * The '<em><b>E24</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E24
	 * @model
	 * @generated
	 * @ordered
	 */
	public static final int E24_VALUE = 3;

	/**
	 * The '<em><b>E48</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E48
	 * @model
	 * @generated
	 * @ordered
	 */
	public static final int E48_VALUE = 4;

	/**
	 * The '<em><b>E96</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E96
	 * @model
	 * @generated
	 * @ordered
	 */
	public static final int E96_VALUE = 5;

	/**
	 * The '<em><b>E192</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #E192
	 * @model
	 * @generated
	 * @ordered
	 */
	public static final int E192_VALUE = 6;

	/**
	 * An array of all the '<em><b>Preferred Series</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final PreferredSeries[] VALUES_ARRAY =
		new PreferredSeries[] {
			LISTED,
			E6,
			E12,
			E24,
			E48,
			E96,
			E192,
		};

	/**
	 * A public read-only list of all the '<em><b>Preferred Series</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<PreferredSeries> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Preferred Series</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static PreferredSeries get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			PreferredSeries result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Preferred Series</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static PreferredSeries getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			PreferredSeries result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Preferred Series</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static PreferredSeries get(int value) {
		switch (value) {
			case LISTED_VALUE: return LISTED;
			case E6_VALUE: return E6;
			case E12_VALUE: return E12;
			case E24_VALUE: return E24;
			case E48_VALUE: return E48;
			case E96_VALUE: return E96;
			case E192_VALUE: return E192;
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
	private PreferredSeries(int value, String name, String literal) {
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
	
} //PreferredSeries
