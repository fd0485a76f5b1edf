package org.rebill.archive.internal.urdb;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The API's name for a field, which the bulk downloads and older answers spell otherwise. */
final class FieldSpellings {
    private static final Map<String, String> API_NAMES = Stream.of("""
                    label _id id
                    name ratename
                    utility utilityname
                    startdate effectivedate
                    supersedes supercedes
                    source sourcereference
                    is_default isdefault
                    basicinformationcomments basiccomments
                    flatdemandunit flatdemandunits
                    demandrateunit demandrateunits
                    energyrateunit energyrateunits
                    coincidentrateunit coincidentrateunits
                    coincidentschedule coincidentrateschedule
                    demandreactivepowercharge demandreactpwrcharge
                    peakkwcapacitymin demandmin mindemand
                    peakkwcapacitymax demandmax maxdemand
                    peakkwcapacityhistory demandhist
                    peakkwhusagemin energymin minenergy
                    peakkwhusagemax energymax maxenergy
                    peakkwhusagehistory energyhist
                    voltageminimum servicemin
                    voltagemaximum servicemax
                    """)
            .flatMap(String::lines)
            .map(line -> List.of(line.split(" ", -1)))
            .flatMap(names -> names.stream().skip(1).map(other -> Map.entry(other, names.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Map<String, String> ENDINGS =
            Map.of("strux", "structure", "sched", "schedule", "keyvals", "attrs");

    private FieldSpellings() {}

    static String apiName(String key) {
        String name = key.toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> ending : ENDINGS.entrySet()) {
            if (name.endsWith(ending.getKey()))
                return name.substring(0, name.length() - ending.getKey().length()) + ending.getValue();
        }
        return API_NAMES.getOrDefault(name, name);
    }
}
