<!-- The fields of the tests, the benchmark and the example. -->
<schema name="rachis" version="1.7">
  <uniqueKey>id</uniqueKey>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="boolean" class="solr.BoolField"/>
  <fieldType name="int" class="solr.IntPointField"/>
  <fieldType name="long" class="solr.LongPointField"/>
  <fieldType name="float" class="solr.FloatPointField"/>
  <fieldType name="double" class="solr.DoublePointField"/>
  <fieldType name="date" class="solr.DatePointField"/>
  <fieldType name="uuid" class="solr.UUIDField"/>
  <fieldType name="binary" class="solr.BinaryField"/>
  <fieldType name="location" class="solr.LatLonPointSpatialField"/>
  <fieldType name="text" class="solr.TextField">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
    </analyzer>
  </fieldType>

  <field name="id" type="string" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="text" type="text" stored="false" multiValued="true"/>

  <field name="name" type="string"/>
  <field name="owner" type="string"/>
  <field name="country" type="string"/>
  <field name="age" type="long"/>
  <field name="big" type="long"/>
  <field name="population" type="int"/>
  <field name="rating" type="double"/>
  <field name="amount" type="double"/>
  <field name="latitude" type="double"/>
  <field name="longitude" type="double"/>
  <field name="active" type="boolean"/>
  <field name="created" type="boolean"/>
  <field name="capital" type="boolean"/>
  <field name="born" type="date"/>
  <field name="day" type="string"/>
  <field name="token" type="uuid"/>
  <field name="bytes" type="string"/>
  <field name="tags" type="string" multiValued="true"/>

  <dynamicField name="*_s" type="string"/>
  <dynamicField name="*_i" type="int"/>
  <dynamicField name="*_is" type="int" multiValued="true"/>
  <dynamicField name="*_dt" type="date"/>
  <dynamicField name="*_t" type="text"/>
  <dynamicField name="*_p" type="location"/>
  <dynamicField name="*_f" type="float"/>
  <dynamicField name="*_bin" type="binary" indexed="false" docValues="false"/>

  <copyField source="name" dest="text"/>
  <copyField source="*_t" dest="text"/>
</schema>
