package org.tunewright.antennas.internal.solver;

/** The integrals of a kernel over a pair of segments, from which the matrix of any two triangle functions on them follows. */
final class Coupling {
    /** With the linear weights that peak at each end of the first segment and of the second, times the directions' product. */
    final double[][] vector = new double[2][2];

    /** With no weight, divided by both lengths. */
    double scalar;

    private final double radial;
    private final double axial;

    Coupling(Segment first, Segment second) {
        radial = (first.to().getX() - first.from().getX())
                * (second.to().getX() - second.from().getX());
        axial = (first.to().getY() - first.from().getY())
                * (second.to().getY() - second.from().getY());
    }

    /** Adds a point of the quadrature, with the kernel's mean around the ring, and its mean with the cosine of the angle. */
    void add(double firstShare, double secondShare, double weight, double mean, double cosineMean) {
        double directed = weight * (radial * cosineMean + axial * mean);
        scalar += weight * mean;
        vector[0][0] += directed * (1 - firstShare) * (1 - secondShare);
        vector[0][1] += directed * (1 - firstShare) * secondShare;
        vector[1][0] += directed * firstShare * (1 - secondShare);
        vector[1][1] += directed * firstShare * secondShare;
    }
}
