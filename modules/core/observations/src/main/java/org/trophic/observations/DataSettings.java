package org.trophic.observations;

import java.util.List;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Setting;
import org.trophic.data.DataFile;
import org.trophic.data.DecimalMark;

/** The options by which an analysis takes a table of data. */
public record DataSettings(
    @Setting(
            label = "Data file",
            help = "A table of observations and inputs: CSV, tab-separated text or .xlsx.")
        Optional<DataFile> data,
    @Setting(
            label = "Observe",
            help =
                "Matches a state, an output, an input or an expression to a column of another name,"
                    + " as in y=yield. With nothing after the sign, it is left unobserved.",
            range = "[0, 200]")
        List<String> observe,
    @Setting(
            label = "Time column",
            help = "By default the one called t, time, day, year or the like, or else the first.")
        Optional<String> timeColumn,
    @Setting(label = "Origin", help = "The time or date that is t = 0. By default the earliest.")
        Optional<String> origin,
    @Setting(
            label = "Time unit",
            help =
                "The model's unit of time: a number of the column's units, or for dates one of"
                    + " hours, days, weeks, months and years. By default 1, or days.")
        Optional<String> timeUnit,
    @Setting(
            label = "Rows",
            help = "Keeps the rows with one of these values, as in site=north or set=1,2.",
            range = "[0, 20]")
        List<String> where,
    @Setting(
            label = "Decimal mark",
            help = "Needed only if no number in the file shows whether 1,234 is above a thousand.")
        Optional<DecimalMark> decimal) {
  /** Refuses the other options where there is no file. */
  public DataSettings {
    if (data.isEmpty()
        && !(observe.isEmpty()
            && where.isEmpty()
            && timeColumn.isEmpty()
            && origin.isEmpty()
            && timeUnit.isEmpty())) {
      throw new InputException("The options on columns, rows and times need --data FILE.");
    }
  }
}
