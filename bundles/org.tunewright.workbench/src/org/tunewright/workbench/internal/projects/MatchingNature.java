package org.tunewright.workbench.internal.projects;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Marks a project as Tunewright's, and gives it the builder. */
public final class MatchingNature implements IProjectNature {
    /** The nature's id. */
    public static final String ID = "org.tunewright.workbench.nature";

    private static final String BUILDER = "org.tunewright.workbench.builder";

    private IProject project;

    /** The open project of this name with this nature; it is created if need be. */
    public static IProject project(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(ID), Arrays.stream(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
        return project;
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }

    private void setBuilder(boolean wanted) throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(BUILDER);
        description.setBuildSpec(Stream.concat(
                        Arrays.stream(description.getBuildSpec())
                                .filter(command -> !BUILDER.equals(command.getBuilderName())),
                        wanted ? Stream.of(builder) : Stream.empty())
                .toArray(ICommand[]::new));
        project.setDescription(description, null);
    }
}
