package pl.tariffworkbench.ui.start;

import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;

import javafx.scene.Node;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** The welcome screen, which the first start shows. */
public record StartScreen(Workbench workbench, CaseFileCommands files) implements Screen {

    @Override
    public Node createView(ViewContext context) {
        return scrolling(new StartView(new StartViewModel(workbench, files), context));
    }
}
