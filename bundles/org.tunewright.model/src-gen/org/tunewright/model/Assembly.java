/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Assembly</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What lies between the antenna and the sources, and where parts can go.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Assembly#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.Assembly#getPaths <em>Paths</em>}</li>
 *   <li>{@link org.tunewright.model.Assembly#getLayout <em>Layout</em>}</li>
 *   <li>{@link org.tunewright.model.Assembly#getSites <em>Sites</em>}</li>
 *   <li>{@link org.tunewright.model.Assembly#getLoadPort <em>Load Port</em>}</li>
 *   <li>{@link org.tunewright.model.Assembly#getPortInductance <em>Port Inductance</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getAssembly()
 * @model
 * @generated
 */
public interface Assembly extends EObject {
	/**
	 * Returns the value of the '<em><b>Pcb</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pcb</em>' containment reference.
	 * @see #setPcb(CrossSection)
	 * @see org.tunewright.model.DesignPackage#getAssembly_Pcb()
	 * @model containment="true"
	 *        annotation="urn:tunewright:field help='The cross-section of the board: a name such as 4-layer or 2-layer, or pairs such as height=0.2mm,er=4.4. Empty for no strays.' label='PCB'"
	 * @generated
	 */
	CrossSection getPcb();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Assembly#getPcb <em>Pcb</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pcb</em>' containment reference.
	 * @see #getPcb()
	 * @generated
	 */
	void setPcb(CrossSection value);

	/**
	 * Returns the value of the '<em><b>Paths</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.BoardPath}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The way from the antenna to each source. With none, any ladder may go there.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Paths</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getAssembly_Paths()
	 * @model containment="true"
	 *        annotation="urn:tunewright:field name='board' help='The way from the antenna to the source: footprints such as pi, t or shunt,series, with tracks, cables and two-ports as in 8mm,pi,filter.s2p.' label='Board'"
	 * @generated
	 */
	EList<BoardPath> getPaths();

	/**
	 * Returns the value of the '<em><b>Layout</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The layout that the board was read from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layout</em>' containment reference.
	 * @see #setLayout(LayoutFile)
	 * @see org.tunewright.model.DesignPackage#getAssembly_Layout()
	 * @model containment="true"
	 * @generated
	 */
	LayoutFile getLayout();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Assembly#getLayout <em>Layout</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layout</em>' containment reference.
	 * @see #getLayout()
	 * @generated
	 */
	void setLayout(LayoutFile value);

	/**
	 * Returns the value of the '<em><b>Sites</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.PortSite}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ports of the antenna that end in a part, a link or nothing. The part is the element with that port.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sites</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getAssembly_Sites()
	 * @model containment="true"
	 * @generated
	 */
	EList<PortSite> getSites();

	/**
	 * Returns the value of the '<em><b>Load Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The port that ends in the load of each state; 0 for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Load Port</em>' attribute.
	 * @see #setLoadPort(int)
	 * @see org.tunewright.model.DesignPackage#getAssembly_LoadPort()
	 * @model
	 * @generated
	 */
	int getLoadPort();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Assembly#getLoadPort <em>Load Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load Port</em>' attribute.
	 * @see #getLoadPort()
	 * @generated
	 */
	void setLoadPort(int value);

	/**
	 * Returns the value of the '<em><b>Port Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Port Inductance</em>' attribute.
	 * @see #setPortInductance(double)
	 * @see org.tunewright.model.DesignPackage#getAssembly_PortInductance()
	 * @model annotation="urn:tunewright:field help='That of a field solver\'s port, which a part\'s model holds too. It is taken off each site.' label='Port inductance' unit='HENRY'"
	 * @generated
	 */
	double getPortInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Assembly#getPortInductance <em>Port Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Port Inductance</em>' attribute.
	 * @see #getPortInductance()
	 * @generated
	 */
	void setPortInductance(double value);

} // Assembly
