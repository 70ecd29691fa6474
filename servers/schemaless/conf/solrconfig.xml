<!-- Guesses the type of each new field, as Solr's `_default` does. -->
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <!-- Cores that share this folder each pass their own `property.schemaFile`. A collection copies the configset. -->
  <schemaFactory class="ManagedIndexSchemaFactory">
    <bool name="mutable">true</bool>
    <str name="managedSchemaResourceName">${schemaFile:managed-schema.xml}</str>
  </schemaFactory>
  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
  </updateHandler>

  <requestHandler name="/select" class="solr.SearchHandler"/>
  <requestHandler name="/query" class="solr.SearchHandler"/>
  <initParams path="/select,/query">
    <lst name="defaults">
      <str name="df">_text_</str>
    </lst>
  </initParams>

  <updateProcessor name="uuid" class="solr.UUIDUpdateProcessorFactory"/>
  <updateProcessor name="remove-blank" class="solr.RemoveBlankFieldUpdateProcessorFactory">
    <str name="fieldRegex">${dropBlanksIn:.*}</str>
  </updateProcessor>
  <updateProcessor name="field-name-mutating" class="solr.FieldNameMutatingUpdateProcessorFactory">
    <str name="pattern">[^\w.-]</str>
    <str name="replacement">_</str>
  </updateProcessor>
  <updateProcessor name="parse-boolean" class="solr.ParseBooleanFieldUpdateProcessorFactory"/>
  <updateProcessor name="parse-long" class="solr.ParseLongFieldUpdateProcessorFactory"/>
  <updateProcessor name="parse-double" class="solr.ParseDoubleFieldUpdateProcessorFactory"/>
  <updateProcessor name="parse-date" class="solr.ParseDateFieldUpdateProcessorFactory">
    <arr name="format">
      <str>yyyy-MM-dd['T'HH:mm[:ss[.SSS]][z]]</str>
      <str>yyyy-MM-dd HH:mm[:ss[.SSS]][z]</str>
    </arr>
  </updateProcessor>
  <updateProcessor name="add-schema-fields" class="solr.AddSchemaFieldsUpdateProcessorFactory">
    <lst name="typeMapping">
      <str name="valueClass">java.lang.String</str>
      <str name="fieldType">text_general</str>
      <lst name="copyField">
        <str name="dest">*_str</str>
        <int name="maxChars">256</int>
      </lst>
      <bool name="default">true</bool>
    </lst>
    <lst name="typeMapping">
      <str name="valueClass">java.lang.Boolean</str>
      <str name="fieldType">booleans</str>
    </lst>
    <lst name="typeMapping">
      <str name="valueClass">java.util.Date</str>
      <str name="fieldType">pdates</str>
    </lst>
    <lst name="typeMapping">
      <str name="valueClass">java.lang.Long</str>
      <str name="valueClass">java.lang.Integer</str>
      <str name="fieldType">plongs</str>
    </lst>
    <lst name="typeMapping">
      <str name="valueClass">java.lang.Number</str>
      <str name="fieldType">pdoubles</str>
    </lst>
  </updateProcessor>

  <updateRequestProcessorChain name="add-unknown-fields-to-the-schema" default="${update.autoCreateFields:true}"
      processor="uuid,remove-blank,field-name-mutating,parse-boolean,parse-long,parse-double,parse-date,add-schema-fields">
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
