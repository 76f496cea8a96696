/**
 */
package org.tunewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Column Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a column of a table holds.
 * <!-- end-model-doc -->
 * @see org.tunewright.model.DesignPackage#getColumnKind()
 * @model
 * @generated
 */
public enum ColumnKind implements Enumerator {
	/**
	 * The '<em><b>SKIP</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SKIP_VALUE
	 * @generated
	 * @ordered
	 */
	SKIP(0, "SKIP", "skip"),

	/**
	 * The '<em><b>FREQUENCY</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FREQUENCY_VALUE
	 * @generated
	 * @ordered
	 */
	FREQUENCY(1, "FREQUENCY", "f"),

	/**
	 * The '<em><b>RESISTANCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RESISTANCE_VALUE
	 * @generated
	 * @ordered
	 */
	RESISTANCE(2, "RESISTANCE", "r"),

	/**
	 * The '<em><b>REACTANCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REACTANCE_VALUE
	 * @generated
	 * @ordered
	 */
	REACTANCE(3, "REACTANCE", "x"),

	/**
	 * The '<em><b>IMPEDANCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMPEDANCE_VALUE
	 * @generated
	 * @ordered
	 */
	IMPEDANCE(4, "IMPEDANCE", "z"),

	/**
	 * The '<em><b>REAL</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REAL_VALUE
	 * @generated
	 * @ordered
	 */
	REAL(5, "REAL", "re"),

	/**
	 * The '<em><b>IMAGINARY</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMAGINARY_VALUE
	 * @generated
	 * @ordered
	 */
	IMAGINARY(6, "IMAGINARY", "im"),

	/**
	 * The '<em><b>MAGNITUDE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MAGNITUDE_VALUE
	 * @generated
	 * @ordered
	 */
	MAGNITUDE(7, "MAGNITUDE", "mag"),

	/**
	 * The '<em><b>DECIBELS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DECIBELS_VALUE
	 * @generated
	 * @ordered
	 */
	DECIBELS(8, "DECIBELS", "db"),

	/**
	 * The '<em><b>RETURN LOSS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RETURN_LOSS_VALUE
	 * @generated
	 * @ordered
	 */
	RETURN_LOSS(9, "RETURN_LOSS", "rl"),

	/**
	 * The '<em><b>VSWR</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VSWR_VALUE
	 * @generated
	 * @ordered
	 */
	VSWR(10, "VSWR", "vswr"),

	/**
	 * The '<em><b>DEGREES</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DEGREES_VALUE
	 * @generated
	 * @ordered
	 */
	DEGREES(11, "DEGREES", "deg"),

	/**
	 * The '<em><b>RADIANS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RADIANS_VALUE
	 * @generated
	 * @ordered
	 */
	RADIANS(12, "RADIANS", "rad"),

	/**
	 * The '<em><b>SOURCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SOURCE_VALUE
	 * @generated
	 * @ordered
	 */
	SOURCE(13, "SOURCE", "source"),

	/**
	 * The '<em><b>REFERENCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REFERENCE_VALUE
	 * @generated
	 * @ordered
	 */
	REFERENCE(14, "REFERENCE", "z0"),

	/**
	 * The '<em><b>REFERENCE REACTANCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REFERENCE_REACTANCE_VALUE
	 * @generated
	 * @ordered
	 */
	REFERENCE_REACTANCE(15, "REFERENCE_REACTANCE", "z0x"),

	/**
	 * The '<em><b>CONDUCTANCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONDUCTANCE_VALUE
	 * @generated
	 * @ordered
	 */
	CONDUCTANCE(16, "CONDUCTANCE", "g"),

	/**
	 * The '<em><b>SUSCEPTANCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SUSCEPTANCE_VALUE
	 * @generated
	 * @ordered
	 */
	SUSCEPTANCE(17, "SUSCEPTANCE", "b");

	/**
	 * The '<em><b>SKIP</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SKIP
	 * @model literal="skip"
	 * @generated
	 * @ordered
	 */
	public static final int SKIP_VALUE = 0;

	/**
	 * The '<em><b>FREQUENCY</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FREQUENCY
	 * @model literal="f"
	 * @generated
	 * @ordered
	 */
	public static final int FREQUENCY_VALUE = 1;

	/**
	 * The '<em><b>RESISTANCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RESISTANCE
	 * @model literal="r"
	 * @generated
	 * @ordered
	 */
	public static final int RESISTANCE_VALUE = 2;

	/**
	 * The '<em><b>REACTANCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REACTANCE
	 * @model literal="x"
	 * @generated
	 * @ordered
	 */
	public static final int REACTANCE_VALUE = 3;

	/**
	 * The '<em><b>IMPEDANCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMPEDANCE
	 * @model literal="z"
	 * @generated
	 * @ordered
	 */
	public static final int IMPEDANCE_VALUE = 4;

	/**
	 * The '<em><b>REAL</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REAL
	 * @model literal="re"
	 * @generated
	 * @ordered
	 */
	public static final int REAL_VALUE = 5;

	/**
	 * The '<em><b>IMAGINARY</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMAGINARY
	 * @model literal="im"
	 * @generated
	 * @ordered
	 */
	public static final int IMAGINARY_VALUE = 6;

	/**
	 * The '<em><b>MAGNITUDE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MAGNITUDE
	 * @model literal="mag"
	 * @generated
	 * @ordered
	 */
	public static final int MAGNITUDE_VALUE = 7;

	/**
	 * The '<em><b>DECIBELS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DECIBELS
	 * @model literal="db"
	 * @generated
	 * @ordered
	 */
	public static final int DECIBELS_VALUE = 8;

	/**
	 * The '<em><b>RETURN LOSS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RETURN_LOSS
	 * @model literal="rl"
	 * @generated
	 * @ordered
	 */
	public static final int RETURN_LOSS_VALUE = 9;

	/**
	 * The '<em><b>VSWR</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VSWR
	 * @model literal="vswr"
	 * @generated
	 * @ordered
	 */
	public static final int VSWR_VALUE = 10;

	/**
	 * The '<em><b>DEGREES</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DEGREES
	 * @model literal="deg"
	 * @generated
	 * @ordered
	 */
	public static final int DEGREES_VALUE = 11;

	/**
	 * The '<em><b>RADIANS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RADIANS
	 * @model literal="rad"
	 * @generated
	 * @ordered
	 */
	public static final int RADIANS_VALUE = 12;

	/**
	 * The '<em><b>SOURCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SOURCE
	 * @model literal="source"
	 * @generated
	 * @ordered
	 */
	public static final int SOURCE_VALUE = 13;

	/**
	 * The '<em><b>REFERENCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REFERENCE
	 * @model literal="z0"
	 * @generated
	 * @ordered
	 */
	public static final int REFERENCE_VALUE = 14;

	/**
	 * The '<em><b>REFERENCE REACTANCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REFERENCE_REACTANCE
	 * @model literal="z0x"
	 * @generated
	 * @ordered
	 */
	public static final int REFERENCE_REACTANCE_VALUE = 15;

	/**
	 * The '<em><b>CONDUCTANCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONDUCTANCE
	 * @model literal="g"
	 * @generated
	 * @ordered
	 */
	public static final int CONDUCTANCE_VALUE = 16;

	/**
	 * The '<em><b>SUSCEPTANCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SUSCEPTANCE
	 * @model literal="b"
	 * @generated
	 * @ordered
	 */
	public static final int SUSCEPTANCE_VALUE = 17;

	/**
	 * An array of all the '<em><b>Column Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final ColumnKind[] VALUES_ARRAY =
		new ColumnKind[] {
			SKIP,
			FREQUENCY,
			RESISTANCE,
			REACTANCE,
			IMPEDANCE,
			REAL,
			IMAGINARY,
			MAGNITUDE,
			DECIBELS,
			RETURN_LOSS,
			VSWR,
			DEGREES,
			RADIANS,
			SOURCE,
			REFERENCE,
			REFERENCE_REACTANCE,
			CONDUCTANCE,
			SUSCEPTANCE,
		};

	/**
	 * A public read-only list of all the '<em><b>Column Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<ColumnKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Column Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static ColumnKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			ColumnKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Column Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static ColumnKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			ColumnKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Column Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static ColumnKind get(int value) {
		switch (value) {
			case SKIP_VALUE: return SKIP;
			case FREQUENCY_VALUE: return FREQUENCY;
			case RESISTANCE_VALUE: return RESISTANCE;
			case REACTANCE_VALUE: return REACTANCE;
			case IMPEDANCE_VALUE: return IMPEDANCE;
			case REAL_VALUE: return REAL;
			case IMAGINARY_VALUE: return IMAGINARY;
			case MAGNITUDE_VALUE: return MAGNITUDE;
			case DECIBELS_VALUE: return DECIBELS;
			case RETURN_LOSS_VALUE: return RETURN_LOSS;
			case VSWR_VALUE: return VSWR;
			case DEGREES_VALUE: return DEGREES;
			case RADIANS_VALUE: return RADIANS;
			case SOURCE_VALUE: return SOURCE;
			case REFERENCE_VALUE: return REFERENCE;
			case REFERENCE_REACTANCE_VALUE: return REFERENCE_REACTANCE;
			case CONDUCTANCE_VALUE: return CONDUCTANCE;
			case SUSCEPTANCE_VALUE: return SUSCEPTANCE;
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
	private ColumnKind(int value, String name, String literal) {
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
	
} //ColumnKind
