package org.rebill.cli.layouts;

/** The ways that exports word a heading or a cell, in English and in French, with bars between them. */
enum Phrase {
    ACCOUNT("Account|Account Number|Acct No.|Account #|Service Account", "Compte|Numéro de compte|Contrat"),
    METER("Meter|Meter Number|Meter ID|Meter Serial No.", "Compteur|Numéro de compteur"),
    STAMP("Timestamp|Date/Time|DateTime|Date & Time|Time|Interval|Read Time", "Date et heure|Horodatage"),
    START(
            "Start|Start Time|Interval Start|Start Date/Time|From|Interval Beginning|Period Start",
            "Début|Heure de début"),
    END("End|End Time|Interval End|End Date/Time|To|Interval Ending|Period End", "Fin|Heure de fin"),
    DATE("Date|Date|Usage Date|Day|Service Date|Reading Date", "Date|Jour"),
    TIME("Time|Time of Day|Local Time|Hour", "Heure"),
    TIME_RANGE("Interval|Time Period|Period|Time Slot", "Période|Plage horaire"),
    HOUR_ENDING("Hour Ending|HE|Hr Ending|Hour End", "Heure de fin|Heure se terminant à"),
    HOUR_BEGINNING("Hour|Hour Beginning|Hour Starting", "Heure|Heure de début"),
    EPOCH("Epoch|Unix Time|Timestamp|Start Epoch", "Horodatage|Temps Unix"),
    MINUTES("Duration (min)|Interval Length (minutes)|Duration Minutes", "Durée (min)"),
    SECONDS("Duration|Duration (s)|Duration Seconds", "Durée (s)"),
    FIRST_DAY(
            "From|Start Date|Service From|Period Start|Bill Start|Begin Date|From Date|Billing Period Start",
            "Date de début|Du|Début"),
    LAST_DAY("To|End Date|Service To|Period End|Bill End|Thru|To Date|Billing Period End", "Date de fin|Au|Fin"),
    PERIOD("Billing Period|Service Period|Period|Service Dates|Bill Period", "Période|Période de facturation"),
    PREVIOUS_READ_DATE("Previous Read Date|Prior Read Date|Last Read Date|Start Date|From", "Date du relevé précédent"),
    READ_DATE("Read Date|Current Read Date|Meter Read Date|Reading Date", "Date du relevé|Date de relève"),
    DAYS("Days|Billing Days|Days of Service|# of Days|No. Days|Days Billed", "Jours|Nombre de jours"),
    USE(
            "Usage|Consumption|Energy|Electric Usage|Electricity Used|Quantity|Metered Usage|Use",
            "Consommation|Énergie|Énergie consommée"),
    WHOLE_USE("Total|Total Usage|Total Consumption|Total Energy", "Total|Consommation totale"),
    AVERAGE_POWER("Average Demand|Average Power|Avg Load|Demand|Load", "Puissance moyenne"),
    VALUE("Value|Quantity|Interval Value|Usage", "Valeur|Quantité"),
    DELIVERED(
            "Delivered|Import|Imported|Consumption|From Grid|Purchased|Inflow|Delivered to Customer|Grid Import",
            "Consommation|Énergie livrée|Soutirage"),
    RECEIVED(
            "Received|Export|Exported|Generation|To Grid|Sold|Outflow|Received from Customer|Grid Export",
            "Injection|Énergie reçue|Énergie injectée"),
    NET("Net|Net Usage|Net Consumption|Net Energy", "Consommation nette|Net"),
    DIRECTION("Direction|Flow|Channel|Flow Direction|Register|Measurement", "Sens|Canal"),
    ON_PEAK("On-Peak|On Peak|Peak Usage|On-Peak Usage|OnPeak Energy", "Heures pleines|Consommation en pointe"),
    OFF_PEAK(
            "Off-Peak|Off Peak|Off-Peak Usage|Off Peak Usage|OffPeak Energy",
            "Heures creuses|Consommation hors pointe"),
    TIER("Tier|Usage Tier|Block|Step", "Palier|Tranche"),
    PHASE("Phase |Energy Phase |L", "Phase "),
    DEMAND(
            "Demand (kW)|kW|Max kW|Peak Demand (kW)|Billed kW|Metered Demand kW",
            "Puissance (kW)|Puissance maximale (kW)"),
    READING("Reading|Meter Reading|Current Reading|Present Read|Meter Read|End Reading", "Relevé|Index|Nouvel index"),
    PREVIOUS_READING("Previous Reading|Prior Reading|Previous Read|Start Reading", "Relevé précédent|Ancien index"),
    EXPORT_READING("Export Reading|Received Reading|Generation Meter Reading", "Index injection"),
    PREVIOUS_EXPORT_READING("Previous Export Reading|Prior Received Reading", "Ancien index injection"),
    MULTIPLIER("Multiplier|Meter Multiplier|Mult.|Meter Constant|Billing Multiplier", "Multiplicateur"),
    UNIT("Unit|Units|UOM|Unit of Measure", "Unité"),
    SERVICE("Type|Service|Commodity|Fuel|Service Type", "Service|Type d'énergie"),
    ELECTRIC("Electric|Electricity|Electric usage|ELEC", "Électricité"),
    GAS("Gas|Natural Gas|Natural gas usage|GAS", "Gaz|Gaz naturel"),
    GAS_USE("Gas (therms)|Gas Usage (CCF)|Natural Gas (m3)|Therms", "Gaz (m3)|Consommation de gaz (m³)"),
    GAS_COST("Gas Charges|Gas Cost ($)", "Frais de gaz ($)"),
    ELECTRIC_COST("Electric Charges|Electric Amount Billed|Electricity Cost ($)", "Montant électricité ($)"),
    BILLED(
            "Billed|Amount Billed|Bill Amount|Total Charges|Cost|Amount ($)|Total Bill|Current Charges|Invoice Total",
            "Montant ($)|Montant facturé"),
    ENERGY_COST("Energy Charge|Energy Charges ($)|Energy Cost", "Coût de l'énergie ($)"),
    FIXED_COST("Customer Charge|Basic Charge ($)|Fixed Charge", "Frais d'accès ($)"),
    READ_COST("Cost|Cost ($)|Estimated Cost|Usage Cost", "Coût ($)"),
    DAILY_COST("Cost per Day|Avg Daily Cost|$/day", "Coût par jour ($)"),
    DAILY_USE("kWh per Day|Avg kWh/Day|Average Daily Usage (kWh)|Daily Average", "Moyenne (kWh/jour)"),
    LAST_YEAR("Last Year kWh|Prior Year Usage (kWh)|Same Period Last Year (kWh)", "Année précédente (kWh)"),
    TEMPERATURE("Temperature|Temp (°F)|Avg Temp|Outdoor Temperature (F)", "Température (°C)|Température moyenne"),
    VOLTAGE("Voltage|Volts|Voltage (V)", "Tension (V)"),
    ADDRESS("Address|Service Address|Premise|Location", "Adresse"),
    IS_ESTIMATED("Estimated|Estimated?|Is Estimate|Estimated Read", "Estimé"),
    READ_TYPE("Read Type|Quality|Status|Reading Type|Actual/Estimated", "Type de relevé|Qualité"),
    NOTES("Notes|Comments|Remarks", "Remarques|Notes"),
    TOTAL("Total|TOTAL|Totals|Grand Total|Total:", "Total"),
    SUBTOTAL("Subtotal|Sub-total|Total", "Sous-total"),
    TITLE(
            "Usage Report|Lakeshore Power & Light|My Energy Data|Customer Data Export",
            "Rapport de consommation|Portrait de consommation"),
    FOOTER("End of report|For information only. This is not a bill.|Page 1 of 1", "Fin du rapport");

    final String english;
    final String french;

    Phrase(String english, String french) {
        this.english = english;
        this.french = french;
    }
}
