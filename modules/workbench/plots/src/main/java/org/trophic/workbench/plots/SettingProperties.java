package org.trophic.workbench.plots;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.Node;
import org.openide.nodes.PropertySupport;
import org.trophic.api.InputException;
import org.trophic.settings.OptionSpec;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** Makes the rows of a property sheet from settings. */
final class SettingProperties {
  private static final String AUTOMATIC = "automatic";

  private SettingProperties() {}

  static Node.Property<?> of(WindowSetting setting) {
    return setting.option().type() == OptionSpec.Type.FLAG ? new Flag(setting) : new Text(setting);
  }

  private static String help(OptionSpec option) {
    String limits = option.isRepeatable() ? "" : option.limits().inWords();
    String sentences =
        (option.help().isEmpty() ? "" : option.help() + " ")
            + (limits.isEmpty() ? "" : "It must be " + limits + ". ")
            + (option.isRepeatable()
                    && option.limits().upper() > 1
                    && option.type() != OptionSpec.Type.WINDOW
                ? "Separate several values with semicolons. "
                : "")
            + "On the command line: --"
            + option.name()
            + " "
            + option.placeholder();
    return PlainText.of(sentences.strip());
  }

  private abstract static class Row<T> extends PropertySupport.ReadWrite<T> {
    final WindowSetting setting;

    Row(WindowSetting setting, Class<T> type) {
      super(
          setting.option().name(),
          type,
          PlainText.of(setting.option().label()),
          help(setting.option()));
      this.setting = setting;
    }

    void write(String text) {
      try {
        setting.set(text);
      } catch (InputException refusal) {

        Widgets.complain(setting.option().label(), refusal.getMessage());
      }
    }

    @Override
    public boolean supportsDefaultValue() {
      return true;
    }

    @Override
    public boolean isDefaultValue() {
      return setting.given().isEmpty();
    }

    @Override
    public void restoreDefaultValue() {
      write("");
    }
  }

  private static final class Flag extends Row<Boolean> {
    Flag(WindowSetting setting) {
      super(setting, Boolean.class);
    }

    @Override
    public Boolean getValue() {
      return Boolean.valueOf(isDefaultValue() ? setting.option().byDefault() : setting.given());
    }

    @Override
    public void setValue(Boolean on) {
      write(on.equals(Boolean.valueOf(setting.option().byDefault())) ? "" : on.toString());
    }
  }

  /** A value that was not given shows what the analyzer chose, in grey. */
  private static final class Text extends Row<String> {
    Text(WindowSetting setting) {
      super(setting, String.class);
    }

    @Override
    public String getValue() {
      if (!isDefaultValue()) {
        return setting.given();
      }
      return isChoice() && setting.option().optional() ? AUTOMATIC : setting.used();
    }

    @Override
    public @Nullable Object getValue(String attribute) {
      if (attribute.equals("htmlDisplayValue") && isDefaultValue()) {
        String absent = setting.option().isRequired() ? "needed" : AUTOMATIC;
        String text = setting.used().isEmpty() ? absent : setting.used();
        return "<font color='#%06x'>%s</font>"
            .formatted(Theme.muted().getRGB() & 0xffffff, PlainText.escaped(text));
      }
      return super.getValue(attribute);
    }

    @Override
    public void setValue(String typed) {
      if (!typed.equals(getValue())) {
        write(typed.equals(AUTOMATIC) ? "" : typed);
      }
    }

    private boolean isChoice() {
      return setting.option().type() == OptionSpec.Type.CHOICE;
    }

    @Override
    public PropertyEditor getPropertyEditor() {
      return new PropertyEditorSupport() {
        @Override
        public String getAsText() {
          return Objects.toString(getValue(), "");
        }

        @Override
        public String @Nullable [] getTags() {
          Stream<String> unset =
              setting.option().optional() ? Stream.of(AUTOMATIC) : Stream.empty();
          return isChoice()
              ? Stream.concat(unset, setting.option().choices().stream()).toArray(String[]::new)
              : null;
        }
      };
    }
  }
}
