/**
 */
package org.tunewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Lump Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a part of a circuit is.
 * <!-- end-model-doc -->
 * @see org.tunewright.model.DesignPackage#getLumpKind()
 * @model
 * @generated
 */
public enum LumpKind implements Enumerator {
	/**
	 * The '<em><b>RESISTOR</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RESISTOR_VALUE
	 * @generated
	 * @ordered
	 */
	RESISTOR(0, "RESISTOR", "resistor"),

	/**
	 * The '<em><b>INDUCTOR</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INDUCTOR_VALUE
	 * @generated
	 * @ordered
	 */
	INDUCTOR(1, "INDUCTOR", "inductor"),

	/**
	 * The '<em><b>CAPACITOR</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CAPACITOR_VALUE
	 * @generated
	 * @ordered
	 */
	CAPACITOR(2, "CAPACITOR", "capacitor");

	/**
	 * The '<em><b>RESISTOR</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RESISTOR
	 * @model literal="resistor"
	 * @generated
	 * @ordered
	 */
	public static final int RESISTOR_VALUE = 0;

	/**
	 * The '<em><b>INDUCTOR</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INDUCTOR
	 * @model literal="inductor"
	 * @generated
	 * @ordered
	 */
	public static final int INDUCTOR_VALUE = 1;

	/**
	 * The '<em><b>CAPACITOR</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CAPACITOR
	 * @model literal="capacitor"
	 * @generated
	 * @ordered
	 */
	public static final int CAPACITOR_VALUE = 2;

	/**
	 * An array of all the '<em><b>Lump Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final LumpKind[] VALUES_ARRAY =
		new LumpKind[] {
			RESISTOR,
			INDUCTOR,
			CAPACITOR,
		};

	/**
	 * A public read-only list of all the '<em><b>Lump Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<LumpKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Lump Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LumpKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LumpKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Lump Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LumpKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LumpKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Lump Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LumpKind get(int value) {
		switch (value) {
			case RESISTOR_VALUE: return RESISTOR;
			case INDUCTOR_VALUE: return INDUCTOR;
			case CAPACITOR_VALUE: return CAPACITOR;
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
	private LumpKind(int value, String name, String literal) {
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
	
} //LumpKind
