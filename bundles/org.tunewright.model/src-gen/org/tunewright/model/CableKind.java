/**
 */
package org.tunewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Cable Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The cables that are known by name.
 * <!-- end-model-doc -->
 * @see org.tunewright.model.DesignPackage#getCableKind()
 * @model
 * @generated
 */
public enum CableKind implements Enumerator {
	/**
	 * The '<em><b>RG 174</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_174_VALUE
	 * @generated
	 * @ordered
	 */
	RG_174(0, "RG_174", "RG-174"),

	/**
	 * The '<em><b>RG 316</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_316_VALUE
	 * @generated
	 * @ordered
	 */
	RG_316(1, "RG_316", "RG-316"),

	/**
	 * The '<em><b>RG 58</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_58_VALUE
	 * @generated
	 * @ordered
	 */
	RG_58(2, "RG_58", "RG-58"),

	/**
	 * The '<em><b>RG 8X</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_8X_VALUE
	 * @generated
	 * @ordered
	 */
	RG_8X(3, "RG_8X", "RG-8X"),

	/**
	 * The '<em><b>RG 8</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_8_VALUE
	 * @generated
	 * @ordered
	 */
	RG_8(4, "RG_8", "RG-8"),

	/**
	 * The '<em><b>RG 8FOAM</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_8FOAM_VALUE
	 * @generated
	 * @ordered
	 */
	RG_8FOAM(5, "RG_8_FOAM", "RG-8-foam"),

	/**
	 * The '<em><b>RG 213</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_213_VALUE
	 * @generated
	 * @ordered
	 */
	RG_213(6, "RG_213", "RG-213"),

	/**
	 * The '<em><b>RG 214</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_214_VALUE
	 * @generated
	 * @ordered
	 */
	RG_214(7, "RG_214", "RG-214"),

	/**
	 * The '<em><b>LMR 100</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_100_VALUE
	 * @generated
	 * @ordered
	 */
	LMR_100(8, "LMR_100", "LMR-100"),

	/**
	 * The '<em><b>LMR 195</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_195_VALUE
	 * @generated
	 * @ordered
	 */
	LMR_195(9, "LMR_195", "LMR-195"),

	/**
	 * The '<em><b>LMR 200</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_200_VALUE
	 * @generated
	 * @ordered
	 */
	LMR_200(10, "LMR_200", "LMR-200"),

	/**
	 * The '<em><b>LMR 240</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_240_VALUE
	 * @generated
	 * @ordered
	 */
	LMR_240(11, "LMR_240", "LMR-240"),

	/**
	 * The '<em><b>LMR 400</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_400_VALUE
	 * @generated
	 * @ordered
	 */
	LMR_400(12, "LMR_400", "LMR-400"),

	/**
	 * The '<em><b>RG 59</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_59_VALUE
	 * @generated
	 * @ordered
	 */
	RG_59(13, "RG_59", "RG-59"),

	/**
	 * The '<em><b>RG 59 FOAM</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_59_FOAM_VALUE
	 * @generated
	 * @ordered
	 */
	RG_59_FOAM(14, "RG_59_FOAM", "RG-59-foam"),

	/**
	 * The '<em><b>RG 6</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_6_VALUE
	 * @generated
	 * @ordered
	 */
	RG_6(15, "RG_6", "RG-6"),

	/**
	 * The '<em><b>RG 6SOLID</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_6SOLID_VALUE
	 * @generated
	 * @ordered
	 */
	RG_6SOLID(16, "RG_6_SOLID", "RG-6-solid"),

	/**
	 * The '<em><b>RG 11</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_11_VALUE
	 * @generated
	 * @ordered
	 */
	RG_11(17, "RG_11", "RG-11"),

	/**
	 * The '<em><b>RG 11 FOAM</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_11_FOAM_VALUE
	 * @generated
	 * @ordered
	 */
	RG_11_FOAM(18, "RG_11_FOAM", "RG-11-foam"),

	/**
	 * The '<em><b>RG 179</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_179_VALUE
	 * @generated
	 * @ordered
	 */
	RG_179(19, "RG_179", "RG-179"),

	/**
	 * The '<em><b>WINDOW 300</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WINDOW_300_VALUE
	 * @generated
	 * @ordered
	 */
	WINDOW_300(20, "WINDOW_300", "window-300"),

	/**
	 * The '<em><b>WINDOW 450</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WINDOW_450_VALUE
	 * @generated
	 * @ordered
	 */
	WINDOW_450(21, "WINDOW_450", "window-450");

	/**
	 * The '<em><b>RG 174</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_174
	 * @model literal="RG-174"
	 * @generated
	 * @ordered
	 */
	public static final int RG_174_VALUE = 0;

	/**
	 * The '<em><b>RG 316</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_316
	 * @model literal="RG-316"
	 * @generated
	 * @ordered
	 */
	public static final int RG_316_VALUE = 1;

	/**
	 * The '<em><b>RG 58</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_58
	 * @model literal="RG-58"
	 * @generated
	 * @ordered
	 */
	public static final int RG_58_VALUE = 2;

	/**
	 * The '<em><b>RG 8X</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_8X
	 * @model literal="RG-8X"
	 * @generated
	 * @ordered
	 */
	public static final int RG_8X_VALUE = 3;

	/**
	 * The '<em><b>RG 8</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_8
	 * @model literal="RG-8"
	 * @generated
	 * @ordered
	 */
	public static final int RG_8_VALUE = 4;

	/**
	 * The '<em><b>RG 8FOAM</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_8FOAM
	 * @model name="RG_8_FOAM" literal="RG-8-foam"
	 * @generated
	 * @ordered
	 */
	public static final int RG_8FOAM_VALUE = 5;

	/**
	 * The '<em><b>RG 213</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_213
	 * @model literal="RG-213"
	 * @generated
	 * @ordered
	 */
	public static final int RG_213_VALUE = 6;

	/**
	 * The '<em><b>RG 214</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_214
	 * @model literal="RG-214"
	 * @generated
	 * @ordered
	 */
	public static final int RG_214_VALUE = 7;

	/**
	 * The '<em><b>LMR 100</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_100
	 * @model literal="LMR-100"
	 * @generated
	 * @ordered
	 */
	public static final int LMR_100_VALUE = 8;

	/**
	 * The '<em><b>LMR 195</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_195
	 * @model literal="LMR-195"
	 * @generated
	 * @ordered
	 */
	public static final int LMR_195_VALUE = 9;

	/**
	 * The '<em><b>LMR 200</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_200
	 * @model literal="LMR-200"
	 * @generated
	 * @ordered
	 */
	public static final int LMR_200_VALUE = 10;

	/**
	 * The '<em><b>LMR 240</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_240
	 * @model literal="LMR-240"
	 * @generated
	 * @ordered
	 */
	public static final int LMR_240_VALUE = 11;

	/**
	 * The '<em><b>LMR 400</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LMR_400
	 * @model literal="LMR-400"
	 * @generated
	 * @ordered
	 */
	public static final int LMR_400_VALUE = 12;

	/**
	 * The '<em><b>RG 59</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_59
	 * @model literal="RG-59"
	 * @generated
	 * @ordered
	 */
	public static final int RG_59_VALUE = 13;

	/**
	 * The '<em><b>RG 59 FOAM</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_59_FOAM
	 * @model literal="RG-59-foam"
	 * @generated
	 * @ordered
	 */
	public static final int RG_59_FOAM_VALUE = 14;

	/**
	 * The '<em><b>RG 6</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_6
	 * @model literal="RG-6"
	 * @generated
	 * @ordered
	 */
	public static final int RG_6_VALUE = 15;

	/**
	 * The '<em><b>RG 6SOLID</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_6SOLID
	 * @model name="RG_6_SOLID" literal="RG-6-solid"
	 * @generated
	 * @ordered
	 */
	public static final int RG_6SOLID_VALUE = 16;

	/**
	 * The '<em><b>RG 11</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_11
	 * @model literal="RG-11"
	 * @generated
	 * @ordered
	 */
	public static final int RG_11_VALUE = 17;

	/**
	 * The '<em><b>RG 11 FOAM</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_11_FOAM
	 * @model literal="RG-11-foam"
	 * @generated
	 * @ordered
	 */
	public static final int RG_11_FOAM_VALUE = 18;

	/**
	 * The '<em><b>RG 179</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RG_179
	 * @model literal="RG-179"
	 * @generated
	 * @ordered
	 */
	public static final int RG_179_VALUE = 19;

	/**
	 * The '<em><b>WINDOW 300</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WINDOW_300
	 * @model literal="window-300"
	 * @generated
	 * @ordered
	 */
	public static final int WINDOW_300_VALUE = 20;

	/**
	 * The '<em><b>WINDOW 450</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WINDOW_450
	 * @model literal="window-450"
	 * @generated
	 * @ordered
	 */
	public static final int WINDOW_450_VALUE = 21;

	/**
	 * An array of all the '<em><b>Cable Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final CableKind[] VALUES_ARRAY =
		new CableKind[] {
			RG_174,
			RG_316,
			RG_58,
			RG_8X,
			RG_8,
			RG_8FOAM,
			RG_213,
			RG_214,
			LMR_100,
			LMR_195,
			LMR_200,
			LMR_240,
			LMR_400,
			RG_59,
			RG_59_FOAM,
			RG_6,
			RG_6SOLID,
			RG_11,
			RG_11_FOAM,
			RG_179,
			WINDOW_300,
			WINDOW_450,
		};

	/**
	 * A public read-only list of all the '<em><b>Cable Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<CableKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Cable Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static CableKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			CableKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Cable Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static CableKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			CableKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Cable Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static CableKind get(int value) {
		switch (value) {
			case RG_174_VALUE: return RG_174;
			case RG_316_VALUE: return RG_316;
			case RG_58_VALUE: return RG_58;
			case RG_8X_VALUE: return RG_8X;
			case RG_8_VALUE: return RG_8;
			case RG_8FOAM_VALUE: return RG_8FOAM;
			case RG_213_VALUE: return RG_213;
			case RG_214_VALUE: return RG_214;
			case LMR_100_VALUE: return LMR_100;
			case LMR_195_VALUE: return LMR_195;
			case LMR_200_VALUE: return LMR_200;
			case LMR_240_VALUE: return LMR_240;
			case LMR_400_VALUE: return LMR_400;
			case RG_59_VALUE: return RG_59;
			case RG_59_FOAM_VALUE: return RG_59_FOAM;
			case RG_6_VALUE: return RG_6;
			case RG_6SOLID_VALUE: return RG_6SOLID;
			case RG_11_VALUE: return RG_11;
			case RG_11_FOAM_VALUE: return RG_11_FOAM;
			case RG_179_VALUE: return RG_179;
			case WINDOW_300_VALUE: return WINDOW_300;
			case WINDOW_450_VALUE: return WINDOW_450;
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
	private CableKind(int value, String name, String literal) {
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
	
} //CableKind
